"""The limit on a proof's work. It counts steps and not time, so verdicts are repeatable."""


class OutOfWorkError(Exception):
    """The budget ran out before an answer."""


class Budget:
    def __init__(self, work: float) -> None:
        self.left = work

    def spend(self, work: int) -> None:
        self.left -= work
        if self.left < 0:
            raise OutOfWorkError
