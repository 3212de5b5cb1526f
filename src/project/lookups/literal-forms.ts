/** A function or an initializer of the SDK that takes a literal for a key, and anything else for plain text. */
export interface LiteralForm {
  name: string
  /** The labels of its keys. '' is the first argument, where that has no label. */
  labels: readonly string[]
  /** It only counts in a file that names this. Without one, in a file that uses SwiftUI. */
  framework: string | undefined
}

function forms(names: string, labels: string[] = [''], framework?: string): LiteralForm[] {
  return names.split(' ').map((name) => ({ name, labels, framework }))
}

export const LITERAL_FORMS: readonly LiteralForm[] = [
  ...forms(
    'Text Label Button Toggle Link NavigationLink ShareLink SharePreview TextField SecureField TextFieldLink',
  ),
  ...forms('Picker DatePicker MultiDatePicker ColorPicker Stepper ProgressView Menu MenuButton PhotosPicker'),
  ...forms('Section GroupBox ControlGroup DisclosureGroup LabeledContent ContentUnavailableView TableColumn'),
  ...forms('Tab TabSection WindowGroup Window UtilityWindow MenuBarExtra CommandMenu AlertScene'),
  ...forms('DocumentGroupLaunchScene NewDocumentButton JournalingSuggestionsPicker'),
  ...forms('navigationTitle navigationSubtitle navigationBarTitle alert confirmationDialog help badge'),
  ...forms('dialogSuppressionToggle dismissalConfirmationDialog typeSelectEquivalent sectionIndexLabel'),
  ...forms('fileDialogMessage fileDialogConfirmationLabel fileExporterFilenameLabel'),
  ...forms(
    'accessibilityLabel accessibilityHint accessibilityValue accessibilityRotor accessibilityInputLabels',
  ),
  ...forms('accessibilityCustomContent AccessibilityRotorEntry AccessibilityCustomContentKey'),
  ...forms('searchable', ['prompt']),
  ...forms('accessibilityAction', ['named']),
  ...forms('accessibilityDragPoint accessibilityDropPoint', ['description']),
  ...forms('ManagedContentView', ['primaryLabel', 'secondaryLabel', 'tertiaryLabel', 'quaternaryLabel']),
  ...forms(
    'configurationDisplayName description widgetLabel ControlWidgetButton ControlWidgetToggle',
    [''],
    'WidgetKit',
  ),
  ...forms('IntentRecommendation AppIntentRecommendation', ['description'], 'WidgetKit'),
  ...forms('value AxisValueLabel chartXAxisLabel chartYAxisLabel', [''], 'Charts'),
  ...forms('Marker Annotation', [''], 'MapKit'),
  ...forms('Parameter Property', ['title', 'description', 'requestValueDialog'], 'AppIntents'),
  ...forms('IntentDescription', ['', 'categoryName', 'searchKeywords', 'resultValueName'], 'AppIntents'),
  ...forms('IntentDialog', ['', 'full', 'supporting'], 'AppIntents'),
  ...forms('DisplayRepresentation', ['title', 'subtitle', 'synonyms'], 'AppIntents'),
  ...forms('TypeDisplayRepresentation', ['name', 'numericFormat', 'synonyms'], 'AppIntents'),
  ...forms('AppShortcut', ['shortTitle'], 'AppIntents'),
  ...forms('result', ['dialog'], 'AppIntents'),
]
