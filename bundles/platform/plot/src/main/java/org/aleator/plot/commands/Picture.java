package org.aleator.plot.commands;

import org.aleator.api.plot.Figure;
import org.aleator.api.result.Detail;

/** What a plot command gives: how many values it drew, and the figure. */
record Picture(int values, @Detail Figure figure) {}
