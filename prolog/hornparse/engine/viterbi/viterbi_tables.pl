:- module(hornparse_viterbi_tables,
          [ viterbi_tables/4,           % +Rules, +Lexical, +Start, -Tables
            kept_rules/3,               % +Tables0, +Bounds, -Tables
            symbol_number/3,            % +Tables, +Symbol, -Number
            probability_cost/2,         % +Probability, -Cost
            log_cost/2,                 % +LogProbability, -Cost
            cost_log/2                  % +Cost, -LogProbability
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(assoc), [ord_list_to_assoc/2, get_assoc/3]).
:- use_module(library(lists), [member/2, numlist/3]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module(library(terms), [mapargs/3]).
:- use_module('../../support/arrays', [filled_array/3, pairs_array/3]).
:- use_module('../../support/graph_components', [strong_components/3]).

/** <module> A weighted grammar laid out for the Viterbi parser

A _cost_ is a negated log probability, scaled and rounded to an integer, so
that sums are exact and the best tree can be found again without back
pointers. Symbols are numbered from 1, those that can stand for a word first.
A long rule is cut in two again and again, and rules that begin alike share
the symbols for their beginnings. The tables are a dict of arrays by symbol:

| Key        | For the symbol X                                            |
|------------|-------------------------------------------------------------|
| `symbols`  | X as it was given                                           |
| `binary`   | a chain `rule(C, A, Cost, More)` of each A -> X C, by A      |
| `unary`    | pairs A-Cost for A -> X, perhaps beside an empty symbol     |
| `bodies`   | pairs Body-Cost of X's own rules                            |
| `empty`    | the cost of the best empty X, or `none`                     |
| `before`   | the bit set of the lexical symbols that can come before X   |
| `after`    | the place in `sets` of those that can come after X          |

Bit 0 stands for the edge of the sentence. The other keys are `start`, `sets`
and `numbers`.
*/

%!  probability_cost(+Probability:number, -Cost:integer) is det.
%
%   Cost is above 0, so going round a cycle never pays. Probability 0 costs
%   more than any float does.

probability_cost(Probability, Cost) :-
    (   Probability > 0
    ->  log_cost(log(Probability), Rounded),
        Cost is max(1, Rounded)
    ;   Cost is 1 << 46
    ).

%!  log_cost(+LogProbability, -Cost:integer) is det.
%!  cost_log(+Cost:integer, -LogProbability:float) is det.
%
%   Each undoes the other, to nine decimals or so.

log_cost(Log, Cost) :-
    Cost is round(-Log * 4294967296).

cost_log(Cost, Log) :-
    Log is -Cost / 4294967296.0.

%!  symbol_number(+Tables, +Symbol, -Number:integer) is semidet.
%
%   Fails if the grammar lacks Symbol.

symbol_number(Tables, Symbol, Number) :-
    get_dict(numbers, Tables, Numbers),
    get_assoc(Symbol, Numbers, Number).

%!  kept_rules(+Tables0:dict, +Bounds, -Tables:dict) is det.
%
%   Tables lack each binary rule that costs more than the argument of the array
%   Bounds for its head.

kept_rules(Tables0, Bounds, Tables) :-
    get_dict(bodies, Tables0, All),
    findall(rule(A, Body, Cost),
            ( arg(A, All, Own),
              arg(A, Bounds, Bound),
              member(Body-Cost, Own),
              \+ ( Body = [_, _], Cost > Bound )
            ),
            Rules),
    compound_name_arity(All, _, Size),
    body_table(Rules, Size, Bodies),
    binary_table(Rules, Size, Binary),
    put_dict([bodies-Bodies, binary-Binary], Tables0, Tables).

%!  viterbi_tables(+Rules:list, +Lexical:list, +Start, -Tables:dict) is det.
%
%   A rule is `rule(Head, Body, Cost)`, with a list of symbols for Body. A
%   symbol is any ground term. Lexical lists those that can stand for a word.

viterbi_tables(Rules, Lexical, Start, Tables) :-
    setup_call_cleanup(trie_new(Trie),
                       short_rules(Rules, Lexical, Start, Trie, Root, Leaves,
                                   Short, Named),
                       trie_destroy(Trie)),
    ord_list_to_assoc(Named, Numbers),
    pairs_keys_values(Named, Names, Places),
    pairs_keys_values(Placed0, Places, Names),
    keysort(Placed0, Placed),
    pairs_keys_values(Placed, _, Ordered),
    compound_name_arguments(Symbols, array, Ordered),
    length(Ordered, Size),
    empty_costs(Short, Size, Empty),
    body_table(Short, Size, Bodies),
    findall(Link, unary_link(Short, Empty, Link), Links),
    pairs_array(Links, Size, Unary),
    binary_table(Short, Size, Binary),
    neighbours(Short, Empty, Leaves, Root, Before),
    maplist(mirrored, Short, Mirrored),
    neighbours(Mirrored, Empty, Leaves, Root, Following),
    distinct_sets(Following, After, Sets),
    dict_pairs(Tables, tables,
               [ symbols-Symbols, numbers-Numbers, start-Root, binary-Binary,
                 unary-Unary, bodies-Bodies, empty-Empty, before-Before,
                 after-After, sets-Sets
               ]).

%   Short are the rules with numbers for symbols, and two at most in a body.

short_rules(Rules, Lexical, Start, Trie, Root, Leaves, Short, Named) :-
    Names = names(Trie, 0),
    maplist(numbered(Names), Lexical, _),
    arg(2, Names, Leaves),
    numbered(Names, Start, Root),
    foldl(short_rule(Names), Rules, Short0, []),
    sort(Short0, Short),
    findall(Symbol-Number, trie_gen(Trie, Symbol, Number), Named0),
    keysort(Named0, Named).

numbered(Names, Symbol, Number) :-
    Names = names(Trie, Last),
    (   trie_lookup(Trie, Symbol, Known)
    ->  Number = Known
    ;   Number is Last + 1,
        nb_setarg(2, Names, Number),
        trie_insert(Trie, Symbol, Number)
    ).

short_rule(Names, rule(Head, Body, Cost)) -->
    { maplist(numbered(Names), [Head|Body], [A|Items]) },
    shortened(Items, Names, Short),
    [rule(A, Short, Cost)].

shortened(Items, Names, Short) -->
    (   { Items = [B, C, D|Rest] }
    ->  { numbered(Names, hidden(prefix(B, C)), Prefix) },
        [rule(Prefix, [B, C], 0)],
        shortened([Prefix, D|Rest], Names, Short)
    ;   { Short = Items }
    ).

mirrored(Rule, Mirrored) :-
    (   Rule = rule(A, [B, C], Cost)
    ->  Mirrored = rule(A, [C, B], Cost)
    ;   Mirrored = Rule
    ).

empty_costs(Rules, Size, Empty) :-
    filled_array(Size, none, Empty),
    findall(Rule, ( member(Rule, Rules), Rule = rule(_, [], _) ), Seeds),
    (   Seeds == []
    ->  true
    ;   findall(B-Rule,
                ( member(Rule, Rules), Rule = rule(_, Body, _), member(B, Body) ),
                Pairs),
        pairs_array(Pairs, Size, Users),
        maplist(try_empty(Users, Empty), Seeds)
    ).

try_empty(Users, Empty, rule(A, Body, Own)) :-
    (   foldl(add_empty(Empty), Body, Own, Cost),
        arg(A, Empty, Old),
        ( Old == none ; Cost < Old )
    ->  nb_setarg(A, Empty, Cost),
        arg(A, Users, Rules),
        maplist(try_empty(Users, Empty), Rules)
    ;   true
    ).

add_empty(Empty, Symbol, Cost0, Cost) :-
    arg(Symbol, Empty, Own),
    Own \== none,
    Cost is Cost0 + Own.

unary_link(Rules, Empty, B-(A-Cost)) :-
    member(rule(A, Body, Own), Rules),
    (   Body = [B],
        Cost = Own
    ;   ( Body = [B, Other] ; Body = [Other, B] ),
        add_empty(Empty, Other, Own, Cost)
    ).

body_table(Rules, Size, Bodies) :-
    findall(A-(Body-Cost), member(rule(A, Body, Cost), Rules), Pairs),
    pairs_array(Pairs, Size, Bodies).

binary_table(Rules, Size, Binary) :-
    findall(B-rule(A, C, Cost), member(rule(A, [B, C], Cost), Rules), Pairs),
    pairs_array(Pairs, Size, Lists),
    mapargs(rule_chain, Lists, Binary).

rule_chain([], end).
rule_chain([rule(A, C, Cost)|Rules], rule(C, A, Cost, Chain)) :-
    rule_chain(Rules, Chain).

%   Sets has, for each symbol, the lexical symbols that can come just before.

neighbours(Rules, Empty, Leaves, Root, Sets) :-
    compound_name_arity(Empty, _, Size),
    findall(Leaf-Bit, ( between(1, Leaves, Leaf), Bit is 1 << Leaf ), Bits),
    findall(A-X, ( member(rule(A, Body, _), Rules), ends(Body, Empty, X) ),
            Ends),
    gathered(Bits, Ends, Size, Last),
    findall(C-Set, ( member(rule(_, [B, C], _), Rules), arg(B, Last, Set) ),
            Adjacent),
    findall(X-A, ( member(rule(A, Body, _), Rules), begins(Body, Empty, X) ),
            Begins),
    gathered([Root-1|Adjacent], Begins, Size, Sets).

begins([First|Rest], Empty, Symbol) :-
    (   Symbol = First
    ;   \+ arg(First, Empty, none),
        Rest = [Symbol]
    ).

ends([Symbol], _, Symbol).
ends([B, C], Empty, Symbol) :-
    begins([C, B], Empty, Symbol).

%   Each node gets the union of the Seeds of all nodes that it reaches.

gathered(Seeds, Edges, Size, Sets) :-
    filled_array(Size, 0, Sets),
    maplist(seed(Sets), Seeds),
    pairs_array(Edges, Size, Successors),
    strong_components(Successors, Components, _),
    maplist(gather(Successors, Sets), Components).

seed(Sets, Node-Bits) :-
    add_set(Sets, Node, Bits, Set),
    setarg(Node, Sets, Set).

gather(Successors, Sets, Nodes) :-
    foldl(add_reached(Successors, Sets), Nodes, 0, Set),
    maplist(put_set(Sets, Set), Nodes).

add_reached(Successors, Sets, Node, Set0, Set) :-
    arg(Node, Successors, Next),
    foldl(add_set(Sets), [Node|Next], Set0, Set).

add_set(Sets, Node, Set0, Set) :-
    arg(Node, Sets, Own),
    Set is Set0 \/ Own.

put_set(Sets, Set, Node) :-
    setarg(Node, Sets, Set).

%   Many symbols have the same set, and so can share work on a sentence.

distinct_sets(BySymbol, Places, Sets) :-
    compound_name_arguments(BySymbol, _, All),
    sort(All, Distinct),
    length(Distinct, Count),
    numlist(1, Count, Numbers),
    pairs_keys_values(Pairs, Distinct, Numbers),
    ord_list_to_assoc(Pairs, Index),
    maplist(place_in(Index), All, PlaceList),
    compound_name_arguments(Places, array, PlaceList),
    compound_name_arguments(Sets, array, Distinct).

place_in(Index, Set, Place) :-
    get_assoc(Set, Index, Place).
