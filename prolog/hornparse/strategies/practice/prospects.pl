:- module(hornparse_prospects,
          [ sentence_prospects/4,       % +Grammar, +Words, +Start, -Prospects
            in_some_tree/4,             % +Prospects, +Symbol, +From, ?To
            may_be_found/4,             % +Prospects, +Symbols, +From, +To
            may_begin_tree/2            % +Prospects, +Found
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../choosing', [chosen_graph/6]).
:- use_module('../machinery/rule_index', [symbol_key/2]).
:- use_module(game_rules, [same_name/2]).

/** <module> Whether a parser's state can still lead to a parse

A search cannot always tell: it is exponential, and on left recursion it never
ends. But the forest of the default algorithm has all trees of the sentence, and a
state must fit one of them. For a context-free grammar these tests are exact. With
arguments they go by the names of the categories, so they can be too hopeful.

Prospects are `forest(Nodes, Spans)`, or `unknown` if that forest cannot be made;
then everything seems possible.
*/

%!  sentence_prospects(+Grammar, +Words, +Start, -Prospects) is det.
%
%   Prospects are those of parsing Words as Start.

sentence_prospects(Grammar, Words, Start, Prospects) :-
    (   catch(chosen_graph(Grammar, Words, Start, _, graph(_, Nodes), _),
              error(hornparse(_, _), _),
              fail)
    ->  findall((Key-From)-(Label-To),
                ( compound(Nodes),
                  arg(_, Nodes, node(Label, From, To, _, _)),
                  symbol_key(Label, Key)
                ),
                Pairs),
        keysort(Pairs, Sorted),
        group_pairs_by_key(Sorted, Groups),
        list_to_assoc(Groups, Spans),
        Prospects = forest(Nodes, Spans)
    ;   Prospects = unknown
    ).

%!  in_some_tree(+Prospects, +Symbol, +From:integer, ?To:integer) is nondet.
%
%   Some tree has the word or category Symbol over From-To. Fails if unknown.

in_some_tree(forest(_, Spans), Symbol, From, To) :-
    symbol_key(Symbol, Key),
    get_assoc(Key-From, Spans, Found),
    member(Label-To, Found),
    same_name(Label, Symbol).

%!  may_be_found(+Prospects, +Symbols:list, +From:integer, +To:integer) is semidet.
%
%   The Symbols that a top-down parser seeks can span From-To.

may_be_found(Prospects, Symbols, From, To) :-
    (   Prospects == unknown
    ->  true
    ;   Prospects = forest(Nodes, _),
        compound(Nodes),
        foldl(reached(Prospects), Symbols, [From], Ends),
        memberchk(To, Ends)
    ).

reached(Prospects, Symbol, Starts, Ends) :-
    setof(To, From^( member(From, Starts), in_some_tree(Prospects, Symbol, From, To) ), Ends).

%!  may_begin_tree(+Prospects, +Found:list) is semidet.
%
%   Found has `found(Symbol, From, To)` for the stack of a shift-reduce parser,
%   from the bottom up. Some tree has these as the daughters to the left of one
%   path down from its root.

may_begin_tree(Prospects, Found) :-
    (   Prospects == unknown
    ->  true
    ;   Prospects = forest(Nodes, _),
        compound(Nodes),
        setup_call_cleanup(trie_new(Tried),
                           once(begins(1, Found, Nodes, Tried)),
                           trie_destroy(Tried))
    ).

%   Node Id begins with Found. The forest may have cycles, so each node is tried
%   once with each part of the stack.

begins(_, [], _, _).
begins(Id, Found, Nodes, Tried) :-
    length(Found, Count),
    trie_insert(Tried, Id-Count),
    arg(Id, Nodes, node(_, _, _, _, Ways)),
    (   covers(Id, Nodes, Found, [])
    ;   member(way(_, Left, Right), Ways),
        (   begins(Left, Found, Nodes, Tried)
        ;   covers(Left, Nodes, Found, Rest),
            begins(Right, Rest, Nodes, Tried)
        )
    ).

%   Node Id is one entry of the stack, or a run of sisters that are entries.

covers(Id, Nodes, Found0, Found) :-
    (   Id == 0
    ->  Found = Found0
    ;   arg(Id, Nodes, node(Label, From, To, _, Ways)),
        (   Label == part
        ->  member(way(_, Left, Right), Ways),
            covers(Left, Nodes, Found0, Found1),
            covers(Right, Nodes, Found1, Found)
        ;   Found0 = [found(Symbol, From, To)|Found],
            same_name(Label, Symbol)
        )
    ).
