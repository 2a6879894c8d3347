:- module(hornparse_normal_form,
          [ normal_grammar/2,           % +Grammar, -Normal
            table_arcs/4                % +Grammar, +Words, +Items, -Arcs
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../grammar/analysis', [nullable_categories/2]).
:- use_module('../../grammar/grammar',
              [free_grammar/1, grammar_rule/4, grammar_start/2, new_grammar/3]).
:- use_module('../../grammar/transforms/transform', [transform_grammar/3]).
:- use_module(derived_grammars, [derived_grammar/4]).

/** <module> CYK on any context-free grammar

The normal form keeps every category of the user's, with its sentences but the
empty one. So the table says where each of them is found, and the user's own
rules put those together again. Mapping trees back one by one would not do:
there may be billions, and one tree of the normal form can stand for many.
*/

%!  normal_grammar(+Grammar, -Normal) is det.
%
%   Normal is Grammar in Chomsky normal form, without probabilities.

normal_grammar(Grammar, Normal) :-
    derived_grammar(Grammar, normal_form, normalize, Normal).

normalize(Grammar, Normal) :-
    findall(rule(Head, Body, none, nowhere), grammar_rule(Grammar, _, Head, Body), Rules),
    grammar_start(Grammar, Start),
    setup_call_cleanup(new_grammar(Rules, [start(Start)], Plain),
                       transform_grammar(Plain, cnf, Normal),
                       free_grammar(Plain)).

%!  table_arcs(+Grammar, +Words, +Items:list, -Arcs:list) is det.
%
%   Arcs are the complete arcs of Grammar that make up the constituents of the
%   table Items, and the empty ones.

table_arcs(Grammar, Words, Items, Arcs) :-
    nullable_categories(Grammar, Nullable),
    length(Words, Length),
    findall(Symbol-From-To,
            (   member(arc(Head, _, _, From, To), Items),
                Symbol = cat(Head)
            ;   member(Head, Nullable),
                between(0, Length, From),
                Symbol-To = cat(Head)-From
            ;   nth1(To, Words, Word),
                From is To - 1,
                Symbol = word(Word)
            ),
            Found0),
    sort(Found0, Found),
    group_pairs_by_key(Found, Groups),
    list_to_assoc(Groups, Ends),
    findall(arc(Head, Body, [], From, To),
            ( member(cat(Head)-From-Tos, Groups),
              grammar_rule(Grammar, _, Head, Body),
              foldl(reach(Ends), Body, [From], Reached),
              member(To, Reached),
              memberchk(To, Tos)
            ),
            Arcs).

reach(Ends, Symbol, Froms, Tos) :-
    findall(To,
            ( member(From, Froms),
              get_assoc(Symbol-From, Ends, Known),
              member(To, Known)
            ),
            Tos0),
    sort(Tos0, Tos),
    Tos \== [].
