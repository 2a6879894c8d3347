:- module(hornparse_left_corner_chart,
          [ fill_chart/5,               % +Tree, +Words, +Start, +Filter, -Columns
            root_edge/5,                % +Tree, +Words, +Start, +Columns, -Edge
            chart_edge/3                % +Tree, ?State, -Edge
          ]).
:- set_prolog_flag(optimise, true).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module('../../support/named_fields', [inlined_fields/2]).
:- use_module(bit_sets, [closure/3]).
:- use_module(prefix_tree, []).

/** <module> The context-free parser

This is a left-corner chart parser. It reads the words from left to right and
builds upwards: a constituent begins the rules that start with it, and extends
those that wait for it. Two tests keep it from building what cannot matter, and
each is one bit of a set. A rule is followed only if its head is _predicted_
where the rule began, and only if the next word lets it go on. So the work on a
span follows the rules that apply there, whatever the size of the grammar, and
left and right recursion cost linear time. docs/engine.md works an example.

An _edge_ is a state of prefix_tree.pl over a span: a word, a constituent, or a
run of sisters. It points to the edges that it was made of, so the chart is
already a forest. Its fields are

  - `from`, `to`, and the `label` of its state.
  - `ways`. A constituent has Rule-Edge, where Edge spans the rule's whole body,
    or `0-lexical(Rule, Word)`. A run has Middle-(Left-Right). What spans no
    words is not built, but named as `empty(Symbols, Column)`.
  - `earlier`, the edge that the same state got before this one, or `none`.
  - `node`, which is left unbound for forest_extraction.pl.

A _column_ is what is known at a position between two words:

  - `position`, from 0.
  - `begun` and `allowed`: the symbols that the next word can begin, and follow.
  - `predicted`: the symbols that may begin here.
  - `waiting`: the edges that end here, in a hash table by the symbol that they
    need next. A bucket is a chain `waiting(Symbol, State, Edge, Origin, Older)`:
    with Symbol, Edge reaches State. Origin is the column in which Edge began.
  - `steps`: a chain `step(State, Way, Older)` of the ways found so far for edges
    from here to the column that is being filled.
  - `agenda`: while this column is being filled, the columns that have steps.
  - `empties`, which is left unbound for forest_extraction.pl.
  - `states`, `latest` and `predicts` are the grammar's, at hand for speed.

The spans that end at one position are done one after another, the shortest
first. So if a state has an edge over the present span, it is the latest that the
state got. Those are kept in the grammar's own array `latest`, which spares each
sentence a table of the grammar's size. All changes are made with setarg/3, so
backtracking wipes the array, and callers must backtrack before the next sentence.

A test is often written `Bit is getbit(...), Bit == 1`, which unlike `=:=` needs
no choice point.
*/

hornparse_named_fields:record(edge(to, from, ways, label, node, earlier)).
hornparse_named_fields:record(column(position, predicted, waiting, steps, agenda, begun,
                                     allowed, latest, states, predicts, empties)).

goal_expansion(Goal, Expanded) :-
    inlined_fields(Goal, Expanded).
goal_expansion(bucket(Symbol, Index), Index is Symbol /\ 127 + 1).

%   Each call of a fact makes a new copy of its term, and nothing does it faster.

term_expansion(empty_table, empty_table(Table)) :-
    filled_array(128, [], Table).

empty_table.

%!  fill_chart(+Tree, +Words:list, +Start:integer, +Filter, -Columns:list) is det.
%
%   Columns run from the last position back to 0. Start is the symbol wanted.
%   With Filter `filtered` they stop where nothing can go on. `prefix` is the
%   same, but takes any word to follow the last. `unfiltered` builds all that
%   can be built from the words up.

fill_chart(Tree, Words, Start, Filter, Columns) :-
    new_column(Tree, 0, Filter, First),
    (   Filter == unfiltered
    ->  true
    ;   predict(Start, First)
    ),
    (   Words = [Word|Rest]
    ->  looked_up(Word, Tree, word(Entries, _, _)),
        columns(Word, Entries, Rest, Tree, Start, Filter, [First], Columns)
    ;   Columns = [First]
    ).

new_column(Tree, Position, Filter, Column) :-
    fields(Tree, prefix_tree{latest:Latest, states:States, predicts:Predicts}),
    empty_table(Waiting),
    ( Filter == unfiltered -> all_symbols(Tree, Predicted) ; Predicted = 0 ),
    fields(Column, column{ position:Position, predicted:Predicted, waiting:Waiting,
                           steps:[], agenda:[], latest:Latest, states:States,
                           predicts:Predicts
                         }).

all_symbols(Tree, Set) :-
    fields(Tree, prefix_tree{size:Size}),
    Set is 2 << Size - 1.

looked_up(Word, Tree, Found) :-
    fields(Tree, prefix_tree{lexicon:Lexicon}),
    (   get_dict(Word, Lexicon, Known)
    ->  Found = Known
    ;   Found = word([], none, none)
    ).

columns(Word, Entries, Rest, Tree, Start, Filter, Columns0, Columns) :-
    Columns0 = [Previous|_],
    fields(Previous, column{position:From, predicted:Expected}),
    To is From + 1,
    new_column(Tree, To, Filter, Column),
    look_ahead(Rest, Tree, Start, Filter, NextEntries, Begun, Allowed),
    fields(Column, column{begun:Begun, allowed:Allowed}),
    fields(Leaf, edge{from:From, to:To, label:word(Word), ways:[]}),
    entries(Entries, Expected, Allowed, Leaf, Previous, Column),
    longer_spans(Column),
    fields(Column, column{predicted:Predicted}),
    (   Predicted \== 0,
        Rest = [Next|Later]
    ->  columns(Next, NextEntries, Later, Tree, Start, Filter, [Column|Columns0], Columns)
    ;   Columns = [Column|Columns0]
    ).

look_ahead([], Tree, Start, Filter, [], Begun, Allowed) :-
    (   Filter == filtered
    ->  fields(Tree, prefix_tree{size:Size, precedes:Precedes}),
        Begun = 0,
        Ending is Size + Start,         % what can end with the sentence
        closure(Precedes, Ending, Allowed)
    ;   all_symbols(Tree, Begun),
        Allowed = Begun
    ).
look_ahead([Word|_], Tree, _, Filter, Entries, Begun, Allowed) :-
    looked_up(Word, Tree, word(Entries, BeginsNode, PrecedesNode)),
    (   Filter == unfiltered
    ->  all_symbols(Tree, Begun),
        Allowed = Begun
    ;   Entries == []
    ->  Begun-Allowed = 0-0
    ;   fields(Tree, prefix_tree{begins:Begins, precedes:Precedes}),
        closure(Begins, BeginsNode, Begun),
        closure(Precedes, PrecedesNode, Allowed)
    ).

entries([], _, _, _, _, _).
entries([Symbol-Rule|Entries], Predicted, Allowed, Leaf, Origin, Column) :-
    Wanted is getbit(Predicted, Symbol),
    (   Wanted == 0
    ->  true
    ;   getbit(Allowed, Symbol) =:= 1
    ->  add(Symbol, 0-lexical(Rule, Leaf), Origin, Column)
    ;   true
    ),
    entries(Entries, Predicted, Allowed, Leaf, Origin, Column).

%   When a span is taken off the agenda, all shorter ones have given it their steps.

longer_spans(Column) :-
    fields(Column, column{agenda:Agenda0}),
    (   Agenda0 == []
    ->  true
    ;   Agenda0 = [Origin|Agenda],
        set_field(Column, column{agenda:Agenda}),
        fields(Origin, column{steps:Steps}),
        set_field(Origin, column{steps:[]}),
        steps(Steps, Origin, Column),
        longer_spans(Column)
    ).

steps([], _, _).
steps(step(State, Way, Older), Origin, Column) :-
    add(State, Way, Origin, Column),
    steps(Older, Origin, Column).

%   Give the edge of State from Origin to Column one more way. If the edge is
%   new, go on to all that follows from it.

add(State, Way, Origin, Column) :-
    fields(Origin, column{position:From, predicted:Predicted, waiting:Table}),
    fields(Column, column{ position:To, begun:Begun, allowed:Allowed, latest:Latest,
                           states:States
                         }),
    arg(State, Latest, Known),
    (   fields(Known, edge{to:To, from:From, ways:Ways})
    ->  set_field(Known, edge{ways:[Way|Ways]})
    ;   arg(State, States, state(Label, Done, Next, Free)),
        fields(Edge, edge{from:From, to:To, label:Label, ways:[Way], earlier:Known}),
        setarg(State, Latest, Edge),
        (   Label == part
        ->  true
        ;   bucket(State, Index),
            arg(Index, Table, Waiting),
            ( Waiting == [] -> true ; extend(Waiting, State, From, Edge, Column) )
        ),
        ( Next == [] -> true ; wait(Next, Begun, Predicted, Edge, Origin, Column) ),
        ( Free == [] -> true ; free_steps(Free, Predicted, Edge, Origin, Column) ),
        ( Done == [] -> true ; complete(Done, Predicted, Allowed, Edge, Origin, Column) )
    ).

%   Edge is the whole body of some rules: it makes their heads.

complete([done(Head, Rule)|Done], Predicted, Allowed, Edge, Origin, Column) :-
    Wanted is getbit(Predicted, Head),
    (   Wanted == 0
    ->  true
    ;   getbit(Allowed, Head) =:= 1
    ->  add(Head, Rule-Edge, Origin, Column)
    ;   true
    ),
    ( Done == [] -> true ; complete(Done, Predicted, Allowed, Edge, Origin, Column) ).

%   Edge is the beginning of some rules: it waits for what comes next in them.

wait([], _, _, _, _, _).
wait([next(Symbol, Heads, State)|Next], Begun, Predicted, Edge, Origin, Column) :-
    Fits is getbit(Begun, Symbol),
    (   Fits == 0
    ->  wait(Next, Begun, Predicted, Edge, Origin, Column)
    ;   Heads = [Head|Others],
        Wanted is getbit(Predicted, Head),
        ( Wanted == 1 -> true ; Others \== [], some_predicted(Others, Predicted) )
    ->  fields(Column, column{predicted:Known, waiting:Table}),
        bucket(Symbol, Index),
        arg(Index, Table, Older),
        setarg(Index, Table, waiting(Symbol, State, Edge, Origin, Older)),
        Covered is getbit(Known, Symbol),
        ( Covered == 1 -> true ; predict(Symbol, Column) ),
        wait(Next, Begun, Predicted, Edge, Origin, Column)
    ;   wait(Next, Begun, Predicted, Edge, Origin, Column)
    ).

some_predicted([Head|Heads], Predicted) :-
    Wanted is getbit(Predicted, Head),
    ( Wanted == 1 -> true ; some_predicted(Heads, Predicted) ).

predict(Symbol, Column) :-
    fields(Column, column{predicted:Old, predicts:Predicts}),
    closure(Predicts, Symbol, Corners),
    ( Old == 0 -> New = Corners ; New is Old \/ Corners ),
    set_field(Column, column{predicted:New}).

%   The new constituent Right, a Symbol that begins at Middle, extends the edges
%   that wait for it there. Each makes a step for a longer span.

extend(waiting(Wanted, State, Left, Origin, Older), Symbol, Middle, Right, Column) :-
    (   Wanted == Symbol
    ->  fields(Origin, column{steps:Steps}),
        set_field(Origin, column{steps:step(State, Middle-(Left-Right), Steps)}),
        ( Steps == [] -> schedule(Origin, Column) ; true )
    ;   true
    ),
    ( Older == [] -> true ; extend(Older, Symbol, Middle, Right, Column) ).

schedule(Origin, Column) :-
    fields(Origin, column{position:From}),
    fields(Column, column{agenda:Agenda0}),
    inserted(Agenda0, From, Origin, Agenda),
    set_field(Column, column{agenda:Agenda}).

inserted(Agenda0, From, Origin, Agenda) :-
    (   Agenda0 = [First|Others0],
        fields(First, column{position:Start}),
        Start > From
    ->  Agenda = [First|Others],
        inserted(Others0, From, Origin, Others)
    ;   Agenda = [Origin|Agenda0]
    ).

%   Symbols that can span no words extend Edge on either side, over the same span.

free_steps([], _, _, _, _).
free_steps([Step|Steps], Predicted, Edge, Origin, Column) :-
    free_way(Step, Edge, Origin, Column, Heads, State, Way),
    (   some_predicted(Heads, Predicted)
    ->  add(State, Way, Origin, Column)
    ;   true
    ),
    free_steps(Steps, Predicted, Edge, Origin, Column).

free_way(skip(Symbol, Heads, State), Edge, _, Column, Heads, State,
         To-(Edge-empty([Symbol], Column))) :-
    fields(Column, column{position:To}).
free_way(after(Symbols, Heads, State), Edge, Origin, _, Heads, State,
         From-(empty(Symbols, Origin)-Edge)) :-
    fields(Origin, column{position:From}).

%!  root_edge(+Tree, +Words, +Start, +Columns, -Edge) is semidet.
%
%   Edge is that of Start over all Words, in the chart that has just been filled.

root_edge(Tree, Words, Start, [Last|_], Edge) :-
    fields(Tree, prefix_tree{latest:Latest, empties:Empties}),
    (   Words == []
    ->  arg(Start, Empties, [_|_]),
        Edge = empty([Start], Last)
    ;   length(Words, Length),
        arg(Start, Latest, Edge),
        fields(Edge, edge{from:0, to:Length})
    ).

%!  chart_edge(+Tree, ?State:integer, -Edge) is nondet.
%
%   Edge is an edge of State in the chart that has just been filled.

chart_edge(Tree, State, Edge) :-
    fields(Tree, prefix_tree{latest:Latest}),
    arg(State, Latest, Newest),
    this_or_earlier(Newest, Edge).

this_or_earlier(Newest, Edge) :-
    fields(Newest, edge{earlier:Earlier}),
    (   Edge = Newest
    ;   this_or_earlier(Earlier, Edge)
    ).
