namespace Deliveries;

/// <summary>What the wholesaler delivered.</summary>
public class Receipt
{
    /// <summary>Adds a line to the <see cref="Receipt"/>.</summary>
    /// <param name="article">Its name in the catalogue.</param>
    public void Add(string article) { }
}
