"""Life and failure statistics: Weibull fits, MTBF, trend, and the fleet's figures."""
