"""What mypy must accept and refuse in a user's program. It reports an ignore that is not needed."""

import collide
import numpy as np

risk: float = collide.probability(23, 2**128)
risks = collide.probability([1, 2], np.arange(2)).reshape(2, 1)
collisions: int = collide.count(np.zeros(3), threads=1)
p: float = collide.collision_test([1, 2], 2**128).pvalue
text: str = collide.least_bits(5, 0.5)  # type: ignore[assignment]
collide.logsf(5, 9)  # type: ignore[call-overload]
