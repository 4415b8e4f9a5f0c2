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
    from sympy.utilities.enumerative import multiset_partitions_taocp

    if name == "determinant":
        return DomainMatrix.from_list(data[0], ZZ).det, int
    if name == "solve":
        a, b = (DomainMatrix.from_list(rows, ZZ) for rows in data)
        return lambda: a.solve_den(b), lambda x: ZZ.get_field()(x[0].to_list()[0][0], x[1])
    if name == "product":
        from sympy.polys.densearith import dup_mul

        p, q = (coefficients[::-1] for coefficients in data)
        return lambda: dup_mul(p, q, ZZ), lambda product: product[len(product) // 2]
    generate = {"multiset": multiset_partitions, "counts": multiset_partitions_taocp}.get(name, partitions)
    return lambda: sum(1 for _ in generate(data[0])), int


def by_minors(n: int) -> Any:
    """The determinant of n×n variables, by Laplace's expansion with each minor found once."""
    from flint import fmpz_mpoly_ctx

    entries = fmpz_mpoly_ctx.get(("a", n * n), "lex").gens()
    minors: dict[int, Any] = {0: 1}
    for i in range(n):
        larger: dict[int, Any] = {}
        for columns, minor in minors.items():
            for j in (j for j in range(n) if not columns >> j & 1):
                term = (-1) ** (columns >> j).bit_count() * entries[i * n + j] * minor
                larger[columns | 1 << j] = larger.get(columns | 1 << j, 0) + term
        minors = larger
    return minors.popitem()[1]


def flint_task(name: str, *data: Any) -> Task:
    from flint import fmpq_mat, fmpz_mat, fmpz_poly

    if name == "determinant":
        return fmpz_mat(data[0]).det, int
    if name == "solve":
        a, b = map(fmpz_mat, data)
        return lambda: a.solve(b), lambda x: x[0, 0]
    if name == "symbolic":
        return lambda: by_minors(data[0]), len
    if name == "rank":
        return fmpz_mat(data[0]).rank, int
    if name == "rref":
        return fmpq_mat(data[0]).rref, lambda found: found[0][0, found[0].ncols() - 1]
    if name == "kernel":
        return fmpz_mat(data[0]).nullspace, lambda found: found[1]
    if name == "charpoly":
        return fmpz_mat(data[0]).charpoly, lambda p: p[1]
    p, q = map(fmpz_poly, data)
    if name == "gcd":
        return lambda: p.gcd(q), lambda found: found.degree()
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
