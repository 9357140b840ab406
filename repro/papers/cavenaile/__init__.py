"""Cavenaile, Roldan-Blanco and Schmitz: trade and innovation with endogenous markups."""
