:- module(hornparse_rule_heads,
          [ head_table/3,               % +Rules, +Options, -Heads
            headed_rule/4,              % +Heads, +Corner, -Rule, -Id
            head_link/3                 % +Heads, +Corner, +Goal
          ]).
:- use_module(library(apply), [partition/4]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(option), [option/3]).
:- use_module('../../grammar/grammar', [grammar_module/4]).
:- use_module(hazards, [nullable_item/2]).
:- use_module(rule_index,
              [ index_key/2, is_test/1, link_table/4, linked/3, rule_for/4,
                rules_grammar/2
              ]).

/** <module> Which symbol of a rule is its head

Grammars do not say, so the option `heads` does: `first`, `last`, or `named`,
which takes the first category with the mother's initial (N in NP, V in VP),
and else the last symbol. Any choice gives the same trees. A symbol that can
be empty is passed over if there is another. The parser enters a rule at its head,
so a head that has a word leaves its sisters fewer, and the search ends.
*/

%!  head_table(+Rules, +Options, -Heads) is det.
%
%   Heads has Rules by their heads, and the links from heads to mothers.

head_table(Rules, Options, heads(Module, Links)) :-
    option(heads(Choice), Options, named),
    rules_grammar(Rules, Grammar),
    grammar_module(Grammar, heads(Choice), index_heads(Rules, Choice), Module),
    link_table(Rules, head_links(Choice), head_child(Module), Links).

index_heads(Rules, Choice, Module) :-
    dynamic(Module:headed/4),
    rules_grammar(Rules, Grammar),
    forall(( rule_for(Rules, Head, Body, Id),
             partition(is_test, Body, Tests, Symbols),
             once(head(Grammar, Choice, Head, Symbols, Left, Corner, Right))
           ),
           ( index_key(Corner, Key),
             assertz(Module:headed(Key, Corner, rule(Head, Left, Right, Tests), Id))
           )).

head(Grammar, Choice, Head, Symbols, Left, Corner, Right) :-
    member(Empty, [avoided, allowed]),
    candidate(Choice, Head, Symbols, Left, Corner, Right),
    \+ ( Empty == avoided, nullable_item(Grammar, Corner) ).

candidate(first, _, Symbols, Left, Corner, Right) :-
    append(Before, [Corner|Right], Symbols),
    reverse(Before, Left).
candidate(last, Head, Symbols, Left, Corner, Right) :-
    reverse(Symbols, Backward),
    candidate(first, Head, Backward, Right, Corner, Left).
candidate(named, Head, Symbols, Left, Corner, Right) :-
    (   candidate(first, Head, Symbols, Left, Corner, Right),
        Corner = cat(Category),
        initial(Head, Letter),
        initial(Category, Letter)
    ;   candidate(last, Head, Symbols, Left, Corner, Right)
    ).

initial(Category, Letter) :-
    functor(Category, Name, _),
    downcase_atom(Name, Lower),
    sub_atom(Lower, 0, 1, _, Letter).

head_child(Module, Head, Child) :-
    Module:headed(_, cat(Child), rule(Head, _, _, _), _).

%!  headed_rule(+Heads, +Corner, -Rule, -Id:integer) is nondet.
%
%   Rule Id has the head Corner. Rule is `rule(Mother, Left, Right, Tests)`,
%   with the sisters on each side nearest first.

headed_rule(heads(Module, _), Corner, Rule, Id) :-
    index_key(Corner, Key),
    Module:headed(Key, Corner, Rule, Id).

%!  head_link(+Heads, +Corner, +Goal) is semidet.
%
%   Going from head to head leads from the category Goal down to Corner.

head_link(heads(_, Links), Corner, Goal) :-
    linked(Links, Corner, Goal).
