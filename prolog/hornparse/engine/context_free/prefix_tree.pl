:- module(hornparse_prefix_tree,
          [ prefix_tree/2               % +Numbered, -Tree
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_keys/2]).
:- use_module('../../support/arrays', [filled_array/3, pairs_array/3]).
:- use_module('../../support/named_fields', [inlined_fields/2]).
:- use_module(bit_sets, [closure_table/4, trimmed_table/3]).
:- use_module(neighbours, [symbol_graphs/4, precedes_table/4]).

/** <module> A context-free grammar laid out for the parser

Rules whose bodies begin alike are merged into a tree. A _state_ is a node of
that tree: a sequence of symbols with which some body begins. The state of a
single symbol has the symbol's number, and longer sequences are numbered after
those. For

    1: s -> np vp      2: np -> np pp      3: s -> np

the state of `np` completes rule 3, and leads by `vp` and by `pp` to two states
that complete rules 1 and 2. A state is

    state(Label, Done, Next, Free)

  - Label is what a node of the forest gets: `cat(Name)`, `word(Word)` or `part`.
  - Done has `done(Head, Rule)` for the rules whose whole body this is.
  - Next has `next(Symbol, Heads, State)` for each symbol that can follow. Heads
    are those of the rules that go on that way.
  - Free has the steps that need no word, because a symbol can be empty:
    `skip(Symbol, Heads, State)` passes over Symbol, and
    `after(Symbols, Heads, State)` takes this symbol to follow the empty Symbols.

The result is a record `prefix_tree`, with these fields:

  - `numbers` is a dict from a category to its symbol, and `size` counts symbols.
  - `lexicon` is a dict from a word to `word(Entries, Begins, Precedes)`: its
    entries as in symbols.pl, and its nodes in the two tables of those names.
  - `states` is the array of the states.
  - `latest` has a place for each state, which left_corner_chart.pl writes in.
  - `empties` has, for each symbol, Rule-Symbols for its rules that can be empty.
  - `predicts`, `begins` and `precedes` are closure tables (see bit_sets.pl).
    They give the symbols that can begin a symbol, those that can begin with a
    word, and those that can end just before a word.

Sequences of empty symbols are kept from the last to the first.
*/

hornparse_named_fields:record(prefix_tree(numbers, size, lexicon, states, latest, empties,
                                          predicts, begins, precedes)).

goal_expansion(Goal, Expanded) :-
    inlined_fields(Goal, Expanded).

%!  prefix_tree(+Numbered, -Tree) is det.
%
%   Numbered comes from numbered_rules/2.

prefix_tree(numbered(Items, Numbers, Entries, Phrasal, Nullable), Tree) :-
    fields(Tree, prefix_tree{ numbers:Numbers, size:Size, lexicon:Lexicon, states:States,
                              latest:Latest, empties:Empties, predicts:Predicts,
                              begins:Begins, precedes:Precedes
                            }),
    compound_name_arity(Nullable, _, Size),
    states(Items, Phrasal, Nullable, States),
    compound_name_arity(States, _, Count),
    filled_array(Count, none, Latest),
    empty_rules(Phrasal, Nullable, Empties),
    word_classes(Entries, Size, Lexicon, Classes),
    length(Classes, Spare),
    symbol_graphs(Phrasal, Nullable, Spare, Graphs),
    Graphs = graphs(LeftCorners, Opened, Before),
    foldl(add_class(Opened, Before, Size), Classes, Size, _),
    (   Size * Size =< 1 << 28          % at worst 32 MB a table
    ->  When = now
    ;   When = later
    ),
    closure_of_symbols(LeftCorners, Size, When, Predicts),
    closure_of_symbols(Opened, Size, When, AllBegins),
    precedes_table(Graphs, Size, When, AllPrecedes),
    (   When == now
    ->  only_for_words(Lexicon, Size, AllBegins-AllPrecedes, Begins-Precedes)
    ;   Begins-Precedes = AllBegins-AllPrecedes
    ).

%   Two of the tables are only asked about words, and about the end of a sentence.

only_for_words(Lexicon, Size, AllBegins-AllPrecedes, Begins-Precedes) :-
    findall(Node, get_dict(_, Lexicon, word(_, Node, _)), Beginning),
    First is Size + 1,
    Last is 2 * Size,
    findall(Node,
            ( get_dict(_, Lexicon, word(_, _, Node)) ; between(First, Last, Node) ),
            Ending),
    trimmed_table(AllBegins, Beginning, Begins),
    trimmed_table(AllPrecedes, Ending, Precedes).

%   The table of the symbols that each node of Graph reaches, itself too.

closure_of_symbols(Graph, Size, When, Table) :-
    compound_name_arity(Graph, _, Count),
    findall(Set,
            ( between(1, Count, Node), ( Node =< Size -> Set = [Node] ; Set = [] ) ),
            Sets),
    compound_name_arguments(Own, array, Sets),
    closure_table(Graph, Own, When, Table).

%   A word can be dozens of categories, and the parser needs the union of their
%   sets. So each such _class_ of categories is a further node in two graphs,
%   after those of the symbols, and points to its categories.

word_classes(Entries, Size, Lexicon, Classes) :-
    dict_pairs(Entries, _, Words),
    by_symbols(Words, Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    number_classes(Groups, Size, Size, Classes, Pairs),
    dict_pairs(Lexicon, lexicon, Pairs).

by_symbols([], []).
by_symbols([Word-Entries|Words], [Symbols-(Word-Entries)|Keyed]) :-
    pairs_keys(Entries, Symbols),
    by_symbols(Words, Keyed).

number_classes([], _, _, [], []).
number_classes([Symbols-Words|Groups], Size, Last0, Classes0, Pairs0) :-
    (   Symbols = [Begins]
    ->  Precedes = Begins,
        Last-Classes = Last0-Classes0
    ;   Last is Last0 + 1,
        Begins = Last,
        Precedes is Size + Last,
        Classes0 = [Symbols|Classes]
    ),
    class_words(Words, Begins, Precedes, Pairs0, Pairs),
    number_classes(Groups, Size, Last, Classes, Pairs).

class_words([], _, _, Pairs, Pairs).
class_words([Word-Entries|Words], Begins, Precedes,
            [Word-word(Entries, Begins, Precedes)|Pairs0], Pairs) :-
    class_words(Words, Begins, Precedes, Pairs0, Pairs).

add_class(Opened, Before, Size, Symbols, Last, Begins) :-
    Begins is Last + 1,
    Precedes is Size + Begins,
    setarg(Begins, Opened, Symbols),
    setarg(Precedes, Before, Symbols).

%   Sorted by their bodies, the rules that begin alike stand together.

states(Items, Phrasal, Nullable, States) :-
    by_body(Phrasal, Keyed),
    keysort(Keyed, Sorted),
    length(Items, Size),
    First is Size + 1,
    symbol_states(Items, 1, Sorted, Nullable, First, All, Longer, Longer),
    compound_name_arguments(States, array, All),
    findall(Symbol-After, after_empty(States, Nullable, Symbol, After), Afters),
    maplist(add_free(States), Afters).

by_body([], []).
by_body([Head-(Id-Body)|Rules], Keyed0) :-
    ( Body == [] -> Keyed0 = Keyed ; Keyed0 = [Body-done(Head, Id)|Keyed] ),
    by_body(Rules, Keyed).

%   The difference list has the states of the symbols, and Longer the others.

symbol_states([], _, _, _, _, States, States, []).
symbol_states([Item|Items], Symbol, Rules0, Nullable, Number0, [State|States0], States,
              Longer0) :-
    going_on(Rules0, Symbol, Own, _, Rules),
    state(Own, Item, Nullable, State, Number0, Number, Longer0, Longer),
    Next is Symbol + 1,
    symbol_states(Items, Next, Rules, Nullable, Number, States0, States, Longer).

%   Own are the first rules, as far as they begin with Symbol, without it.

going_on(Rules0, Symbol, Own, Heads, Rules) :-
    (   Rules0 = [[Symbol|Body]-Done|Rules1]
    ->  Done = done(Head, _),
        Own = [Body-Done|Own1],
        Heads = [Head|Heads1],
        going_on(Rules1, Symbol, Own1, Heads1, Rules)
    ;   Own = [],
        Heads = [],
        Rules = Rules0
    ).

%   state(+Rules, +Label, +Nullable, -State, +Number0, -Number)// describes the
%   states beyond State, which get the numbers from Number0 up to Number.

state(Rules0, Label, Nullable, state(Label, Done, Next, Free), Number0, Number) -->
    { ended(Rules0, Done, Rules) },
    branches(Rules, Nullable, Next, Free, Number0, Number).

ended(Rules0, Done, Rules) :-
    (   Rules0 = [[]-Rule|Rules1]
    ->  Done = [Rule|Done1],
        ended(Rules1, Done1, Rules)
    ;   Done = [],
        Rules = Rules0
    ).

branches([], _, [], [], Number, Number) --> [].
branches([First|Rules0], Nullable, [next(Symbol, Heads, Number0)|Next], Free0,
         Number0, Number) -->
    { First = [Symbol|_]-_,
      going_on([First|Rules0], Symbol, Own, Repeated, Rules),
      ( Repeated = [_] -> Heads = Repeated ; sort(Repeated, Heads) ),
      arg(Symbol, Nullable, Flag),
      ( Flag == [] -> Free0 = Free ; Free0 = [skip(Symbol, Heads, Number0)|Free] ),
      Number1 is Number0 + 1
    },
    [State],
    state(Own, part, Nullable, State, Number1, Number2),
    branches(Rules, Nullable, Next, Free, Number2, Number).

%   Follow the tree along symbols that can be empty. Whatever comes next there can
%   be the first of its rule to span a word.

after_empty(States, Nullable, Symbol, After) :-
    arg(First, Nullable, [_]),
    after_empty(States, Nullable, First, [First], Symbol, After).

after_empty(States, Nullable, State, Empty, Symbol, After) :-
    arg(State, States, state(_, _, Next, _)),
    member(next(Following, Heads, Longer), Next),
    (   Symbol-After = Following-after(Empty, Heads, Longer)
    ;   arg(Following, Nullable, [_]),
        after_empty(States, Nullable, Longer, [Following|Empty], Symbol, After)
    ).

add_free(States, Symbol-Step) :-
    arg(Symbol, States, state(Label, Done, Next, Free)),
    setarg(Symbol, States, state(Label, Done, Next, [Step|Free])).

empty_rules(Phrasal, Nullable, Empties) :-
    findall(Head-(Id-Backward),
            ( member(Head-(Id-Body), Phrasal),
              arg(Head, Nullable, [_]),
              forall(member(Symbol, Body), arg(Symbol, Nullable, [_])),
              reverse(Body, Backward)
            ),
            Pairs),
    compound_name_arity(Nullable, _, Size),
    pairs_array(Pairs, Size, Empties).
