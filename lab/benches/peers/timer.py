"""Times SymPy or FLINT for the run-time benchmark.

Each line of input is `task iterations arguments`, with the arguments in JSON. Each line of output
is the seconds taken, and a number that checks the answer.
"""

import json
import os
import sys
import time
from collections.abc import Callable
from typing import Any

Task = tuple[Callable[[], Any], Callable[[Any], object]]


def sympy_task(name: str, *data: Any) -> Task:
    from sympy import ZZ
    from sympy.polys.matrices import DomainMatrix
    from sympy.utilities.iterables import multiset_partitions, partitions

    if name == "determinant":
        return DomainMatrix.from_list(data[0], ZZ).det, int
    if name == "solve":
        a, b = (DomainMatrix.from_list(rows, ZZ) for rows in data)
        return lambda: a.solve_den(b), lambda x: ZZ.get_field()(x[0].to_list()[0][0], x[1])
    if name == "product":
        from sympy.polys.densearith import dup_mul

        p, q = (coefficients[::-1] for coefficients in data)
        return lambda: dup_mul(p, q, ZZ), lambda product: product[len(product) // 2]
    generate = multiset_partitions if name == "multiset" else partitions
    return lambda: sum(1 for _ in generate(data[0])), int


def flint_task(name: str, *data: Any) -> Task:
    from flint import fmpz_mat, fmpz_poly

    if name == "determinant":
        return fmpz_mat(data[0]).det, int
    if name == "solve":
        a, b = map(fmpz_mat, data)
        return lambda: a.solve(b), lambda x: x[0, 0]
    p, q = map(fmpz_poly, data)
    return lambda: p * q, lambda product: product[product.degree() // 2]


def main() -> None:
    # SymPy on Python's own integers, even where FLINT is installed.
    os.environ["SYMPY_GROUND_TYPES"] = "python"
    peer = sys.argv[1]
    print(__import__(peer).__version__, flush=True)
    for line in sys.stdin:
        name, iterations, data = line.split(" ", 2)
        work, check = (sympy_task if peer == "sympy" else flint_task)(name, *json.loads(data))
        start = time.perf_counter()
        for _ in range(int(iterations)):
            answer = work()
        print(time.perf_counter() - start, check(answer), flush=True)


main()
