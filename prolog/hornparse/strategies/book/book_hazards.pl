:- module(hornparse_textbook_hazards,
          [ check_program/2,            % +Program, +Grammar
            check_context_free/2        % +Program, +Grammar
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(ugraphs), [reachable/3, vertices_edges_to_ugraph/3]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../grammar/grammar', [grammar_rule/4, rule_place/3]).
:- use_module('../../grammar/labels', [shown_rule/3]).

/** <module> The rules on which the book's programs loop or miss parses */

%!  check_program(+Program, +Grammar) is det.
%
%   Program is `shift_reduce`, `earley` or `cyk`.
%
%   @error `refusal`, with the first rule that Program cannot handle.

check_program(Program, Grammar) :-
    check_context_free(Program, Grammar),
    (   hazard(Program, Grammar, Id, Hazard)
    ->  refuse(Program, Grammar, Id, Hazard)
    ;   true
    ).

%!  check_context_free(+Program, +Grammar) is det.
%
%   As check_program/2, but only for what the facts cannot express.

check_context_free(Program, Grammar) :-
    (   grammar_rule(Grammar, Id, Head, Body),
        member(Item, [cat(Head)|Body]),
        \+ ( ( Item = cat(Symbol) ; Item = word(Symbol) ), atom(Symbol) )
    ->  refuse(Program, Grammar, Id, unification)
    ;   true
    ).

refuse(Program, Grammar, Id, Hazard) :-
    shown_rule(Grammar, Id, Rule),
    rule_place(Grammar, Id, Place),
    raise(refusal, textbook_hazard(Program, Hazard, Rule), Place).

hazard(shift_reduce, Grammar, Id, empty_rule) :-
    grammar_rule(Grammar, Id, _, []).
hazard(shift_reduce, Grammar, Id, cycle) :-
    findall(Head-Child, grammar_rule(Grammar, _, Head, [cat(Child)]), Edges),
    vertices_edges_to_ugraph([], Edges, Graph),
    grammar_rule(Grammar, Id, Head, [cat(Child)]),
    reachable(Child, Graph, Below),
    memberchk(Head, Below).
hazard(earley, Grammar, Id, empty_rule) :-
    grammar_rule(Grammar, Id, _, []).
hazard(earley, Grammar, Id, several_words) :-
    grammar_rule(Grammar, Id, _, Body),
    Body = [_, _|_],
    \+ memberchk(cat(_), Body).
hazard(cyk, Grammar, Id, normal_form) :-
    grammar_rule(Grammar, Id, _, Body),
    Body \= [word(_)],
    Body \= [cat(_), cat(_)].
