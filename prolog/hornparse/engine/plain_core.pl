:- module(hornparse_plain_core,
          [ plain_core/4,               % +Grammar, +Start, :Compile, -Core
            with_blanks/3               % +Labels, +Graph0, -Graph
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, same_length/2]).
:- use_module('../grammar/grammar', [grammar_memo/4, grammar_property/2]).
:- use_module('../grammar/dcg/erasure', [blank/1]).
:- use_module('unification/rule_sets', [rule_set/5]).

/** <module> A DCG that is context-free but for the tree that it builds

Once the arguments that are only built are blank (grammar/dcg/erasure.pl), nothing
may be left to unify. The context-free parser is then several times as fast.
*/

:- meta_predicate plain_core(+, +, 2, -).

%!  plain_core(+Grammar, +Start, :Compile, -Core) is semidet.
%
%   Core is `core(Compiled, Labels)`. call(Compile, Rules, Compiled) is given the
%   rules over bare names, and the dict Labels has the blank category of each name.

plain_core(Grammar, Start, Compile, Core) :-
    \+ grammar_property(Grammar, program(_)),
    \+ grammar_property(Grammar, features(_)),
    rule_set(Grammar, Start, packed, Key, Rules),
    atom_concat(Key, '_core', CoreKey),
    grammar_memo(Grammar, CoreKey, core(Rules, Compile), Core),
    Core \== none.

%   Two rules that differed only in their arguments would become one.

core(Source, Compile, Core) :-
    call(Source, Rules),
    (   maplist(plain_rule, Rules, Plain),
        findall(Head-Body, member(rule(_, Head, Body), Plain), Sides),
        sort(Sides, Distinct),
        same_length(Sides, Distinct),
        findall(Name-Category,
                ( member(rule(_, Head, Body, _), Rules),
                  member(cat(Category), [cat(Head)|Body]),
                  functor(Category, Name, _)
                ),
                Found),
        sort(Found, Pairs),
        sort(1, @<, Pairs, Pairs)       % no name has two arities
    ->  call(Compile, Plain, Compiled),
        dict_pairs(Labels, labels, Pairs),
        Core = core(Compiled, Labels)
    ;   Core = none
    ).

plain_rule(rule(Id, Head, Body, _), rule(Id, Name, Items)) :-
    maplist(plain_item, [cat(Head)|Body], [cat(Name)|Items]).

plain_item(word(Word), word(Word)) :-
    atom(Word).
plain_item(cat(Category), cat(Name)) :-
    Category =.. [Name|Arguments],
    blank(Blank),
    maplist(==(Blank), Arguments).

%!  with_blanks(+Labels:dict, +Graph0, -Graph) is det.
%
%   Graph has the categories for the bare names of Graph0.

with_blanks(Labels, graph(Count, Nodes0), graph(Count, Nodes)) :-
    Nodes0 =.. [Name|List0],
    maplist(labelled(Labels), List0, List),
    Nodes =.. [Name|List].

labelled(Labels, node(Label0, From, To, Count, Ways), node(Label, From, To, Count, Ways)) :-
    (   Label0 = cat(Name)
    ->  get_dict(Name, Labels, Category),
        Label = cat(Category)
    ;   Label = Label0
    ).
