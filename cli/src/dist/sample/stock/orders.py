"""Orders from the wholesaler."""

from datetime import date, timedelta


def reorder(article: str, count: int = 12) -> date:
    """Ask for more of an article.

    Args:
        article: Its name in the catalogue.
        count: How many.

    Returns:
        The :class:`~datetime.date` of the delivery.
    """
    return date.today() + _lead_time(count)


def _lead_time(count):
    return timedelta(days=1 if count <= 12 else 3)
