"""Orders from the wholesaler."""


def reorder(article: str, count: int = 12) -> bool:
    """Ask for more of an article.

    Args:
        article: Its name in the catalogue.
        count: How many.

    Returns:
        Whether the order was needed.
    """
    return bool(article) and count > 0
