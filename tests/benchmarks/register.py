"""Writes register.csv: five million firms in 3,000 towns, with a sector, a trade, a size and a commune."""

import numpy as np

FIRMS, TOWNS, SIDE = 5_000_000, 3000, 700_000


def main() -> None:
    random = np.random.default_rng(1)
    # Zipf's law: the largest town holds about 580,000 firms.
    shares = 1 / np.arange(1, TOWNS + 1)
    shares /= shares.sum()
    town = random.choice(TOWNS, FIRMS, p=shares)
    places = random.uniform(0, SIDE, (TOWNS, 2))[town]
    places += random.normal(0, 1, (FIRMS, 2)) * (20_000 * np.sqrt(shares[town]))[:, None]
    columns = [*places.T, random.integers(100, size=FIRMS), random.integers(700, size=FIRMS),
               np.ceil(random.lognormal(1, 1.2, FIRMS)), random.integers(35_000, size=FIRMS)]
    np.savetxt("register.csv", np.column_stack(columns), fmt="%.1f,%.1f,%d,%d,%d,%d", comments="",
               header="x,y,sector,trade,employees,commune")


if __name__ == "__main__":
    main()
