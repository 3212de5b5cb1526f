import { groupBy } from '../../common/collections.js'
import { LITERAL_FORMS } from '../lookups/literal-forms.js'

/** A place in the SDK that shows the text which it is given. */
export interface Sink {
  /** A `result` is that of a method which the app implements and the SDK calls. */
  kind: 'call' | 'property' | 'result'
  /** For Objective-C, the first piece of a selector. */
  name: string
  /** Those of a call that take text. '' is the first argument, where that has no label. */
  labels: readonly string[]
  /** For a name that other types have too: what the receiver must be called. */
  receiver?: RegExp | undefined
  /** A literal that is written right there is a key, and only a `String` is shown as it stands. */
  takesKeys?: boolean
  /** It only counts in a file that names this. */
  framework?: string | undefined
}

function calls(names: string, labels = '_', receiver?: RegExp): Sink[] {
  const list = labels.split(' ').map((label) => (label === '_' ? '' : label))
  return names.split(' ').map((name) => ({ kind: 'call', name, labels: list, receiver }))
}

function members(kind: 'property' | 'result', names: string, receiver?: RegExp): Sink[] {
  return names.split(' ').map((name) => ({ kind, name, labels: [], receiver }))
}

const SINKS: readonly Sink[] = [
  // UIKit
  ...members(
    'property',
    'text attributedText title attributedTitle subtitle placeholder attributedPlaceholder',
  ),
  ...members(
    'property',
    'secondaryText backButtonTitle discoverabilityTitle largeContentTitle scopeButtonTitles',
  ),
  ...members('property', 'accessibilityLabel accessibilityHint accessibilityValue'),
  ...members('property', 'message', /alert|sheet|dialog|panel/i),
  ...members('property', 'prompt', /navigationItem|searchBar|panel|dialog/i),
  ...calls('setTitle setAttributedTitle setText setAttributedText setPlaceholder'),
  ...calls('setAccessibilityLabel setAccessibilityHint setActionName'),
  ...calls('UIAlertController UIAlertView UIActionSheet', 'title message cancelButtonTitle'),
  ...calls('UIAlertAction UIBarButtonItem UITabBarItem UINavigationItem UIPreviewAction', 'title'),
  ...calls('UIAction UIMenu UIMenuItem UICommand UIKeyCommand', 'title subtitle discoverabilityTitle'),
  ...calls('UIContextualAction UITableViewRowAction UITab', 'title'),
  ...calls('UIAccessibilityCustomAction', 'name'),
  ...calls('UISegmentedControl', 'items'),
  ...calls('insertSegment addButton addItem insertItem', 'withTitle'),
  ...calls('UIApplicationShortcutItem UIMutableApplicationShortcutItem', 'localizedTitle localizedSubtitle'),
  ...calls('evaluatePolicy', 'localizedReason'),
  ...members('property', 'localizedFallbackTitle localizedCancelTitle'),
  ...calls('alertControllerWithTitle', '_ message'),
  ...calls(
    'initWithTitle',
    '_ message cancelButtonTitle otherButtonTitles',
    /^(UI|NS)|Alert|Button|Menu|View/,
  ),
  ...calls('actionWithTitle menuWithTitle commandWithTitle insertSegmentWithTitle addButtonWithTitle'),
  ...calls('contextualActionWithStyle rowActionWithStyle', 'title'),
  ...members('result', 'tableView pickerView'),
  // AppKit
  ...members('property', 'stringValue attributedStringValue', /label|field|text|title|cell/i),
  ...members('property', 'messageText informativeText toolTip placeholderString alternateTitle'),
  ...members('property', 'paletteLabel nameFieldLabel'),
  ...members('property', 'label', /item$/i),
  ...calls('setMessageText setInformativeText setToolTip setPlaceholderString setPaletteLabel setPrompt'),
  ...calls('setStringValue', '_', /label|field|text|title|cell/i),
  ...calls('setMessage', '_', /alert|panel/i),
  ...calls('setLabel', '_', /item$|control$/i),
  ...calls('NSMenuItem NSButton', 'title checkboxWithTitle radioButtonWithTitle'),
  ...calls('NSTextField', 'labelWithString wrappingLabelWithString'),
  ...calls('NSSegmentedControl', 'labels'),
  ...calls('addItems', 'withTitles'),
  ...calls('addItemWithTitle insertItemWithTitle addItemsWithTitles labelWithString wrappingLabelWithString'),
  ...calls('buttonWithTitle checkboxWithTitle radioButtonWithTitle'),
  // WatchKit and CarPlay
  ...calls('WKAlertAction CPAlertAction CPListTemplate', 'title'),
  ...calls('presentAlert', 'withTitle message'),
  ...calls('presentAlertControllerWithTitle', '_ message'),
  ...calls('CLKSimpleTextProvider CPListItem', 'text shortText detailText'),
  // Notifications
  ...members('property', 'body', /content|notification/i),
  ...members('property', 'alertBody alertTitle alertAction actionButtonTitle'),
  ...calls(
    'UNNotificationAction UNTextInputNotificationAction',
    'title textInputButtonTitle textInputPlaceholder',
  ),
  // SwiftUI, whose views that take a key take a `String` in the same place
  ...LITERAL_FORMS.map(({ name, labels, framework }): Sink => ({
    kind: 'call',
    name,
    labels,
    framework,
    takesKeys: true,
  })),
]

const BY_NAME = groupBy(SINKS, ({ name }) => name)

export function sinkNamed(kind: Sink['kind'], name: string, label?: string): Sink | undefined {
  return BY_NAME.get(name)?.find(
    (sink) => sink.kind === kind && (label === undefined || sink.labels.includes(label)),
  )
}

const CARRIERS =
  /^(String|NSString|(NS(Mutable)?)?AttributedString|localizedStringWithFormat|stringWithFormat|stringWithString|initWith(Format|String)|stringByAppending(String|Format)|appending(Format)?)$/
const CARRIED_LABELS = ['', 'format', 'string', 'stringLiteral', 'markdown']

/** Whether the call's result has the words of this argument. */
export function carriesWords(name: string, label: string): boolean {
  return CARRIERS.test(name) && CARRIED_LABELS.includes(label)
}

const LOGS =
  /^(print\w*|debugPrint|dump|fatalError|assert\w*|precondition\w*|NS\w*Assert\w*|os_\w+|raise|exceptionWithName|NSException|debug|trace|verbose|notice|fault|available|NSMenu|NSError)$|(^l|L)og(ger|ging|v)?(?![a-z])/
const LOGGERS = /(^l|L)og(ger|ging)?(?![a-z])|[aA]nalytics|[cC]rashlytics|[sS]entry|^NSMenu$/

/** Whether only developers read what the call is given. A menu's own title is not shown either. */
export function isForDevelopers(name: string, receiver: string): boolean {
  return LOGS.test(name) || LOGGERS.test(receiver)
}

/** Whether a parameter or a property is called as those are that hold text for users. */
export function soundsLikeText(name: string): boolean {
  return /(title|text|message|placeholder|caption|header|footer|heading|headline|hint|tooltip)s?$/i.test(name)
}
