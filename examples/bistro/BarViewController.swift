import UIKit

// Two keys here are missing on purpose, to show what locguard reports.
final class BarViewController: UIViewController {
    private let orderButton = UIButton()
    private let payButton = UIButton()
    private let specials = UILabel()
    private let status = UILabel()

    override func viewDidLoad() {
        super.viewDidLoad()
        title = "bar.title".localized
        orderButton.setTitle("bar.button.order".localized, for: .normal)
        payButton.setTitle("bar.buttons.pay".localized, for: .normal)
        specials.text = dish(named: "soup") + ", " + dish(named: "stew")
    }

    func show(_ reply: [String: String]) {
        status.text = reply["messageKey"]?.localized
    }
}
