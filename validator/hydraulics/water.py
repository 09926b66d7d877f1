"""Properties of fresh water by temperature in °C, and of the atmosphere by altitude."""

import math

GRAVITY = 9.81
SEA_LEVEL_PRESSURE = 101325.0


def density(temperature: float) -> float:
    """Kell's equation (1975), for 0 to 150 °C."""
    t = temperature
    series = -7.9870401e-3 + t * (-46.170461e-6 + t * (105.56302e-9 - t * 280.54253e-12))
    return (999.83952 + t * (16.945176 + t * series)) / (1 + 16.879850e-3 * t)


def vapour_pressure(temperature: float) -> float:
    """The saturation equation of IAPWS-IF97."""
    kelvin = temperature + 273.15
    theta = kelvin - 0.23855557567849 / (kelvin - 650.17534844798)
    a = theta**2 + 1167.0521452767 * theta - 724213.16703206
    b = -17.073846940092 * theta**2 + 12020.82470247 * theta - 3232555.0322333
    c = 14.91510861353 * theta**2 - 4823.2657361591 * theta + 405113.40542057
    return 1e6 * (2 * c / (math.sqrt(b * b - 4 * a * c) - b)) ** 4


def kinematic_viscosity(temperature: float) -> float:
    """The correlation of Kestin, Sokolov and Wakeham (1978), relative to 20 °C."""
    below = 20 - temperature
    exponent = (
        below / (temperature + 96) * (1.2378 + below * (-1.303e-3 + below * (3.06e-6 + below * 2.55e-8)))
    )
    return 1.002e-3 * math.pow(10, exponent) / density(temperature)


def atmospheric_pressure(altitude: float) -> float:
    """The standard atmosphere, up to 11 km."""
    return SEA_LEVEL_PRESSURE * math.pow(1 - 2.25577e-5 * altitude, 5.25588)


def pressure_head(pressure: float, temperature: float) -> float:
    return pressure / (density(temperature) * GRAVITY)
