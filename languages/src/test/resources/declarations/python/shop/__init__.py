from .till import Till
