package org.aleator.em.models;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.model.Scope;

/** The options that state a model by formulas. */
public record StepFormulas(
    @Option("The parameters and their first values, as t=0.5 or t=[1,1]") Scope start,
    @Option("An expected sufficient statistic, as z=125*t/(2+t); it may use those before it")
        List<String> eStep,
    @Option("A parameter's update, as t=(z+34)/(z+72); it sees the updates before it")
        List<String> mStep,
    @Option("Q or another minoriser, in the statistics and parameters; its elements are summed")
        Optional<String> q,
    @Option("The observed log-likelihood, or that of each row") Optional<String> loglik,
    @Option("Missing data given the observed, as z~binomial(125,t/(2+t))") List<String> draw,
    @Option("A sufficient statistic of the draws, as s=z^2, to average besides the draws")
        List<String> statistic,
    @Option("Constants, as a=1,b=2") Scope let) {}
