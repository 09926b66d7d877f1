# A made-up pack for the tests.
format: 1
id: acme
name: {en: ACME 12, ru: СТО 12}
title: {en: Pump rooms, ru: Насосные}
edition: "2025"
provenance: {en: Made up, ru: Условный пример}
kinds: [second_lift]
