"""The track layout as a graph: tracks, and the joints between them."""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator

from fslint.design.kinds import Joint, Track


class Layout:
    def __init__(self, joints: Iterable[Joint]) -> None:
        """Leaves out each joint that would close a ring of an odd number of tracks."""
        self.neighbours: defaultdict[Track, list[Track]] = defaultdict(list)
        self.odd_joints: dict[Joint, None] = {}
        self.group: dict[Track, list[Track]] = {}
        """The tracks connected to each one."""
        self.side: dict[Track, bool] = {}
        """Opposite for neighbours."""
        for joint in joints:
            self._add(joint)

    def _add(self, joint: Joint) -> None:
        first, second = (end.track for end in joint.ends)
        for track in (first, second):
            self.group.setdefault(track, [track])
            self.side.setdefault(track, False)
        clash = self.side[first] == self.side[second]
        if self.group[first] is not self.group[second]:
            larger, smaller = sorted((self.group[first], self.group[second]), key=len, reverse=True)
            for track in smaller:
                self.group[track] = larger
                self.side[track] ^= clash
            larger += smaller
        elif clash:
            self.odd_joints[joint] = None
            return
        self.neighbours[first].append(second)
        self.neighbours[second].append(first)

    def groups(self) -> Iterator[list[Track]]:
        return (group for track, group in self.group.items() if group[0] is track)

    def ring(self, joint: Joint) -> list[Track]:
        """The shortest odd ring that this joint closes."""
        first, last = (end.track for end in joint.ends)
        came_from: dict[Track, Track] = {last: last}
        waiting = deque([last])
        while first not in came_from:
            track = waiting.popleft()
            for other in self.neighbours[track]:
                if other not in came_from:
                    came_from[other] = track
                    waiting.append(other)
        ring = [first]
        while ring[-1] is not last:
            ring.append(came_from[ring[-1]])
        return ring
