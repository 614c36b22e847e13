class ErrantError(Exception):
    """A failure that Errant reports. `code` is as in the TypeScript library, or is NODE_NOT_FOUND or NODE_DIED."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return self.message
