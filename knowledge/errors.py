"""The failures a user can put right. Each message is one line that names the cause."""


class CutwaterError(Exception):
    """Bad input of any kind; the command prints the message and exits 2."""


class KnowledgeError(CutwaterError):
    """A knowledge file is wrong; the message names the file and the item."""
