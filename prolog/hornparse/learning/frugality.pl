:- module(hornparse_frugality,
          [ frugally/1                  % :Goal
          ]).

/** <module> Training in less memory */

:- meta_predicate frugally(0).

%!  frugally(:Goal) is semidet.
%
%   Run Goal once, and collect garbage more often. Prolog lets a stack grow to three times
%   its live data before it collects, and then doubles it. The examples and weights of a
%   treebank are large enough for that to matter.

frugally(Goal) :-
    once(prolog_stack_property(global, factor(Usual))),
    setup_call_cleanup(set_prolog_stack(global, factor(2)),
                       once(Goal),
                       set_prolog_stack(global, factor(Usual))).
