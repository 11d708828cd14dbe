extern alias Old;
global using System.Text;
using static System.Math;
using Pairs = System.Collections.Generic.List<(int, int)>;
[assembly: Version("1)]")]

namespace Shop.Print;

[Obsolete("Use Tag")]
public abstract partial class Label<T> : Base<T>, IList, IList<T> where T : class?, new()
{
    const int Width = 8, Height = Width < 3 ? 1 : 2;
    private protected Dictionary<string, int> sizes = new Dictionary<string, int>(), spare;
    protected internal (int X, int Y)? Corner { get; private set; } = (0, 0);
    string Text => $"{(on ? "a}" : "{b")} \"";
    public required string record { [Pure] get => field; init { } }
    public event EventHandler Changed, Closed;
    event EventHandler IWatched.Moved { add { } remove { } }
    public T this[int row, int column = 0] => default;
    unsafe delegate* unmanaged[Cdecl]<int, void> callback;
    public delegate R Maker<out R>(params object[] parts) where R : new();

    public Label(int width) : base(width) { }
    ~Label() { }
#if ASYNC
    public async Task<int> Print(int copies = 1) {
#else
    public int Print() {
#endif
        return 0;
    }
#if WIDE
    static void Wide() { }
#else
    static void Narrow() { }
#endif
    async (int, int) Pair<U>() where U : struct => (1, 2);
    IEnumerator<T> IEnumerable<T>.GetEnumerator() => null;
    public static Label<T> operator >>(Label<T> a, int b) => a;
    public static explicit operator checked List<int>(Label<T> a) => null;
}

public readonly record struct Size(int Width, [property: Key] int Height = 1) : IShape;
file enum Ink : byte { Black = 1, [Obsolete] Red }
interface IShape { int Area { get; } }
static class Extras { extension(string text) { public bool IsBlank => false; } }
