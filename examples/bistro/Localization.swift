import Foundation

extension String {
    var localized: String { NSLocalizedString(self, comment: "") }
}

func dish(named name: String) -> String {
    "menu.\(name)".localized
}
