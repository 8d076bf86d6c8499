"""Stocks, their releases and returns by age, and the forecasts made from them."""
