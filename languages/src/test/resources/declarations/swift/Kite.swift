import Foundation
@_exported import struct Sky.Wind

let wind = Wind(), (north, _) = (1, 2)
print("\(wind.map { "}" })", #"\#("}") }"#)
infix operator <~>: AdditionPrecedence

@available(*, deprecated, message: "Use Glider")
open class Kite<Line>: NSObject, @unchecked Sendable, Sky.Flying & Light where Line: Equatable {
    public private(set) weak var owner: (any Person)? { didSet { print("}") } }
    static let sizes = Dictionary<String, Int>()
    lazy var tail: [Int] = {
        [1]
    }()
        .reversed()
    var onLand: @Sendable (Int) async throws -> Void
    public required init?(named name: String, _ size: Int = 1) throws(Snag) {}
    deinit {}
    class func `default`() -> Self {}
    subscript(index: Int, safe flag: Bool) -> Int { 0 }
    public static func <~><T>(left: Kite, right: T) -> Bool
        where T: Equatable { true }
    #if os(iOS)
    var screen: Int
    #else
    var window: Int
    #endif
    public indirect enum State { case resting, flying(height: Double), `case` = 3 }
}

public protocol Flying: AnyObject {
    associatedtype Lift: Numeric = Double
    var height: Lift { get set }
    mutating func rise(by amount: inout Lift)
    init()
}

public extension Kite: Codable where Line == Int {
    func fly(to height: Dictionary<Int, Int>, then: @escaping () -> Void) async -> some View {}
    private typealias Pair = (Int, Int)
}

@_spi(Testing) public actor Tower {}
private struct Knot { var loops = 1 }
#Preview { Kite() }
