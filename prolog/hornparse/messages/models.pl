:- module(hornparse_messages_models, []).

/** <module> Wording: parsing with a model of any kind */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(out_of_time(Seconds)) -->
    [ 'stopped at the time limit of ~w s'-[Seconds] ].
problem(no_timer) -->
    [ 'the option time_limit needs library(time), which this Prolog lacks' ].
