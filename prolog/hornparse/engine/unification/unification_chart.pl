:- module(hornparse_unification_chart,
          [ empty_edges/3,              % +Grammar, +Tables, -Empties
            fill_edges/6                % +Grammar, +Tables, +Empties, +Words, +Start, -Edges
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../support/limits', [current_limit/2]).
:- use_module('../context_free/recognizer', [lookahead/5]).
:- use_module('../context_free/bit_sets', [bit_set/2, closure/3]).
:- use_module(growth, [check_growth/4, too_many_variants/2]).
:- use_module(rule_clauses, [backbone_word/3, slot_takes/3]).

/** <module> A bottom-up chart for unification grammars

    passive(Id, From, Depth, Symbol, Category)
    bundle(Id, From, Depth, Results)

A _bundle_ has all the active rules that one sequence of daughters leads to.
So a sequence is in exactly one bundle, and a tree that two rules build is
counted once. Passives and bundles that are variants over the same words are
one edge, with several ways. Depth is for growth.pl.

What spans no words is the same everywhere, so it is built once for a grammar.
Those edges have negative numbers.

    edges(Count, Nodes, Ways)
    Nodes: node(Id, Label, From, To), the newest first
    Ways:  Id-way(Rule, Left, Right)

A column is filled in a context

    column(Grammar, Tables, Empties, Edges, To, Ahead, Seen, Waiting, Last)

Ahead is `ahead(Next, Allowed, Begun)`: see rule_clauses.pl; Begun is Next without the
slots that are in it only because they can be empty.
Seen is a hash table of its edges. Waiting has, for each symbol, the terms
`waiting(Id, From, States)` of its bundles. Last is the highest number that an
edge may get. All mutation is in add_node/5 and push/3.
*/

%!  empty_edges(+Grammar, +Tables, -Empties) is det.
%
%   Empties is `empties(Passives, Waiting, Edges, Slots)`: all that spans no
%   words, and the set of the slots that one of those passives can fill.

empty_edges(Grammar, Tables, empties(Passives, Waiting, Edges, Slots)) :-
    Tables = tables(Module, Backbone, _),
    lookahead(unfiltered, [], Backbone, 0, ahead(Inner, Allowed)),
    Ahead = ahead(Inner, Allowed, Inner),
    Edges = edges(0, [], []),
    new_column(Grammar, Tables, none, Edges, 0, Ahead, Column),
    arg(8, Column, Waiting),
    findall(Result, Module:empty(Result), Results),
    results(Results, 0, 0, 0, 0, Column, [], Agenda),
    close_empties(Agenda, [], Passives, Column),
    findall(Slot,
            ( member(passive(_, _, _, _, Category), Passives),
              slot_takes(Tables, Category, Slot)
            ),
            Found),
    sort(Found, Members),
    bit_set(Members, Slots).

close_empties([], Passives, Passives, _).
close_empties([Edge|Agenda0], Passives0, Passives, Column) :-
    (   Edge = passive(_, _, _, _, _)
    ->  Column = column(_, tables(_, Backbone, _), _, _, _, _, _, Waiting, _),
        arg(5, Backbone, masks(Openers, _, _, _, _)),
        extend(Edge, past(0, Openers, Waiting), Column, Agenda0, Agenda),
        Passives1 = [Edge|Passives0]
    ;   wait(Edge, Column),
        pass_over(Passives0, Edge, Column, Agenda0, Agenda),
        Passives1 = Passives0
    ),
    close_empties(Agenda, Passives1, Passives, Column).

new_column(Grammar, Tables, Empties, Edges, To, Ahead,
           column(Grammar, Tables, Empties, Edges, To, Ahead, Seen, Waiting, Last)) :-
    Tables = tables(_, compiled(_, _, _, _, _, Closures), _),
    Closures = closures(closure(Symbols, _), _, _, _),
    compound_name_arity(Symbols, _, Size),
    functor(Waiting, waiting, Size),
    functor(Seen, seen, 2039),
    once(current_limit(variants, Most)),
    arg(1, Edges, Count),
    Last is Count + Most.

%!  fill_edges(+Grammar, +Tables, +Empties, +Words, +Start, -Edges) is det.
%
%   Start is the backbone's symbol for a sentence.

fill_edges(Grammar, Tables, Empties, Words, Start, Edges) :-
    Edges = edges(0, [], []),
    Tables = tables(_, Backbone, _),
    Backbone = compiled(_, _, _, _, _, closures(_, _, Predicts, _)),
    closure(Predicts, Start, Predicted),
    length(Words, Length),
    functor(Past, columns, Length),
    maplist(backbone_word(Tables), Words, Entries),
    columns(Words, Entries, past(0, Predicted, waiting), Past,
            setting(Grammar, Tables, Empties, Edges, Start)).

columns([], [], _, _, _).
columns([Word|Words], [Entries|Rest], Previous, Past, Setting) :-
    Setting = setting(Grammar, Tables, Empties, Edges, Start),
    Tables = tables(_, Backbone, _),
    arg(1, Previous, From),
    To is From + 1,
    arg(To, Past, Previous),
    lookahead(filtered, Rest, Backbone, Start, ahead(Begun, Allowed)),
    arg(4, Empties, Skippable),
    Next is Begun \/ Skippable,
    new_column(Grammar, Tables, Empties, Edges, To, ahead(Next, Allowed, Begun),
               Column),
    add_node(word(Word), From, 0, Column, Id),
    ( memberchk(Symbol-0, Entries) -> true ; Symbol = 0 ),
    agenda([passive(Id, From, 0, Symbol, [Word])], Past, Column),
    arg(8, Column, Waiting),
    Backbone = compiled(_, _, _, _, _, closures(_, _, Predicts, _)),
    findall(Wanted, ( arg(Wanted, Waiting, Bundles), nonvar(Bundles) ), Symbols),
    (   Symbols == []
    ->  true
    ;   predicted(Symbols, Predicts, 0, Predicted),
        columns(Words, Rest, past(To, Predicted, Waiting), Past, Setting)
    ).

predicted([], _, Expression, Predicted) :-
    Predicted is Expression.
predicted([Symbol|Symbols], Predicts, Expression, Predicted) :-
    closure(Predicts, Symbol, Bits),
    predicted(Symbols, Predicts, Expression \/ Bits, Predicted).

agenda([], _, _).
agenda([Edge|Agenda0], Past, Column) :-
    (   Edge = passive(_, From, _, _, _)
    ->  Index is From + 1,
        arg(Index, Past, Origin),
        extend(Edge, Origin, Column, Agenda0, Agenda)
    ;   wait(Edge, Column),
        arg(3, Column, empties(Passives, _, _, Skippable)),
        (   arg(4, Edge, Groups),
            member(_-States, Groups),
            member(active(_, Slot, _), States),
            getbit(Skippable, Slot) =:= 1
        ->  pass_over(Passives, Edge, Column, Agenda0, Agenda)
        ;   Agenda = Agenda0
        )
    ),
    agenda(Agenda, Past, Column).

%   A passive begins rules, and advances the bundles that end where it begins.

extend(Passive, past(_, Predicted, Waiting), Column, Agenda0, Agenda) :-
    Passive = passive(Id, From, Depth0, Symbol, Daughter),
    Column = column(_, tables(Module, _, _), Empties, _, _, ahead(Next, Allowed, _),
                    _, _, _),
    (   Daughter = [Word]
    ->  findall(R, Module:begin_word(Word, Predicted, Next, Allowed, R), Results)
    ;   findall(R, Module:begin(Daughter, Predicted, Next, Allowed, R), Results)
    ),
    Depth is Depth0 + 1,
    results(Results, 0, Id, From, Depth, Column, Agenda0, Agenda1),
    row(Symbol, Waiting, Bundles),
    advance(Bundles, Passive, all, Column, Agenda1, Agenda2),
    (   Empties = empties(_, Everywhere, _, _)
    ->  row(Symbol, Everywhere, Openings),
        advance(Openings, Passive, Predicted, Column, Agenda2, Agenda)
    ;   Agenda = Agenda2
    ).

row(Index, Array, Row) :-
    (   compound(Array),
        arg(Index, Array, Stored),
        nonvar(Stored)
    ->  Row = Stored
    ;   Row = []
    ).

%   Slots is `all` for bundles of this sentence, and else the predicted slots.

advance([], _, _, _, Agenda, Agenda).
advance([waiting(Left0, From0, States)|Bundles], Passive, Slots, Column,
        Agenda0, Agenda) :-
    Passive = passive(Right, Middle, Depth0, _, Daughter),
    Column = column(_, tables(Module, _, _), _, _, _, ahead(Next, Allowed, _), _, _, _),
    (   \+ step(States, Slots, Module, Daughter, Next, Allowed, _)
    ->  Agenda1 = Agenda0
    ;   findall(Result, step(States, Slots, Module, Daughter, Next, Allowed, Result),
                Results),
        (   Slots == all
        ->  Left-From = Left0-From0
        ;   Left is -Left0,
            From = Middle
        ),
        ( From == Middle -> Depth is Depth0 + 1 ; Depth = 0 ),
        results(Results, Left, Right, From, Depth, Column, Agenda0, Agenda1)
    ),
    advance(Bundles, Passive, Slots, Column, Agenda1, Agenda).

step(States, Slots, Module, Daughter, Next, Allowed, Result) :-
    member(active(_, Slot, State), States),
    ( Slots == all -> true ; getbit(Slots, Slot) =:= 1 ),
    Module:step(State, Daughter, Next, Allowed, Result).

%   A bundle passes over the categories that span no words.

pass_over([], _, _, Agenda, Agenda).
pass_over([passive(Empty, _, EmptyDepth, Symbol, Daughter)|Passives], Bundle, Column,
          Agenda0, Agenda) :-
    Bundle = bundle(Left, From, Depth0, Groups),
    (   memberchk(Symbol-States, Groups)
    ->  Column = column(_, tables(Module, _, _), Empties, _, _,
                        ahead(Next, Allowed, _), _, _, _),
        findall(Result, step(States, all, Module, Daughter, Next, Allowed, Result),
                Results),
        (   Empties == none
        ->  Right = Empty,
            Depth is max(Depth0, EmptyDepth) + 1
        ;   Right is -Empty,
            Depth = Depth0
        ),
        results(Results, Left, Right, From, Depth, Column, Agenda0, Agenda1)
    ;   Agenda1 = Agenda0
    ),
    pass_over(Passives, Bundle, Column, Agenda1, Agenda).

wait(bundle(Id, From, _, Groups), Column) :-
    Column = column(_, _, _, _, _, ahead(_, _, Next), _, Waiting, _),
    wait_groups(Groups, Id, From, Next, Waiting).

wait_groups([], _, _, _, _).
wait_groups([Symbol-States|Groups], Id, From, Next, Waiting) :-
    States = [active(_, Slot, _)|_],
    (   getbit(Next, Slot) =:= 1
    ->  push(Symbol, Waiting, waiting(Id, From, States))
    ;   true
    ),
    wait_groups(Groups, Id, From, Next, Waiting).

%   Record what the sequence Left, Right has led to.

results([], _, _, _, _, _, Agenda, Agenda) :-
    !.
results(Results, Left, Right, From, Depth, Column, Agenda0, Agenda) :-
    passives(Results, Left, Right, From, Depth, Column, [], Actives,
             Agenda0, Agenda1),
    (   Actives = [_-active(_, Slot, _)|_]
    ->  Column = column(_, tables(_, Backbone, _), _, Edges, _, _, _, _, _),
        arg(4, Backbone, Slots),
        arg(Slot, Slots, slot(_, _, Rule, _)),
        (   Left == 0                   % one daughter stands for its own run
        ->  Id = Right,
            New = true
        ;   edge(Actives, part, From, Rule, Depth, Column, Id, New),
            push(3, Edges, Id-way(0, Left, Right))
        ),
        (   New == true
        ->  keysort(Actives, Sorted),
            group_pairs_by_key(Sorted, Groups),
            Agenda = [bundle(Id, From, Depth, Groups)|Agenda1]
        ;   Agenda = Agenda1
        )
    ;   Agenda = Agenda1
    ).

passives([], _, _, _, _, _, _, [], Agenda, Agenda).
passives([Result|Results], Left, Right, From, Depth, Column, Built0, Actives0,
         Agenda0, Agenda) :-
    (   Result = done(Symbol, Rule, Category, Identity)
    ->  Actives0 = Actives,
        edge(Category, cat(Category), From, Rule, Depth, Column, Id, New),
        (   New == true
        ->  Agenda1 = [passive(Id, From, Depth, Symbol, Category)|Agenda0]
        ;   Agenda1 = Agenda0
        ),
        (   New == false,
            member(built(Id, Other, Same), Built0),
            ( Other == Rule ; Same =@= Identity )
        ->  Built = Built0
        ;   arg(4, Column, Edges),
            push(3, Edges, Id-way(Rule, Left, Right)),
            Built = [built(Id, Rule, Identity)|Built0]
        )
    ;   arg(1, Result, Symbol),
        Actives0 = [Symbol-Result|Actives],
        Built-Agenda1 = Built0-Agenda0
    ),
    passives(Results, Left, Right, From, Depth, Column, Built, Actives,
             Agenda1, Agenda).

%   Id is the edge for Term, which is New unless it has a variant. Constraints
%   such as dif/2 belong to the term.

edge(Term, Label, From, Rule, Depth, Column, Id, New) :-
    Column = column(Grammar, _, _, _, _, _, Seen, _, _),
    check_growth(Grammar, Rule, Depth, Term),
    (   term_attvars(Term, [])
    ->  Key = Term
    ;   copy_term(Term, Plain, Constraints),
        Key = Plain-Constraints
    ),
    variant_hash(From-Key, Hash0),
    hash_number(Hash0, Hash),
    Index is Hash mod 2039 + 1,
    row(Index, Seen, Bucket),
    (   member(seen(Hash, From, Other, Known), Bucket),
        Other =@= Key
    ->  Id-New = Known-false
    ;   add_node(Label, From, Rule, Column, Id),
        push(Index, Seen, seen(Hash, From, Key, Id)),
        New = true
    ).

hash_number(Hash, Number) :-
    (   integer(Hash)
    ->  Number = Hash
    ;   term_hash(Hash, Number)         % SWI-Prolog 9.0 gives an atom
    ).

add_node(Label, From, Rule, Column, Id) :-
    Column = column(Grammar, _, _, Edges, To, _, _, _, Last),
    arg(1, Edges, Count),
    Id is Count + 1,
    (   Id =< Last
    ->  setarg(1, Edges, Id),
        push(2, Edges, node(Id, Label, From, To))
    ;   too_many_variants(Grammar, Rule)
    ).

push(Index, Array, Value) :-
    arg(Index, Array, Values),
    (   var(Values)
    ->  setarg(Index, Array, [Value])
    ;   setarg(Index, Array, [Value|Values])
    ).
