:- module(hornparse_collins_training,
          [ link_terms/2                % +Graphs, -Terms
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, clumped/2, member/2, nextto/3, nth1/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../support/progress', [progress/3]).
:- use_module('../../structures/dependency_graph', [token_field/3]).
:- use_module(estimates, [contexts/4]).
:- use_module(groups, [gold_groups/3, gap_contexts/3, reduced_sentence/2]).
:- use_module(words,
              [distance/4, entry_table/2, model_words/3, token_key/2, word_class/2, word_id/2]).

/** <module> Counting links, and the pairs of words that could have been linked

Each pair of words that the parser would weigh is an _event_. It counts in Totals for each
of its contexts, and also in Links if the treebank links the two. The gaps between
neighbours are events too, for the detector of noun groups.
*/

%!  link_terms(+Graphs:list, -Terms:list) is det.
%
%   Terms are entries(List), numbered from 2, and then terms counts(List) with
%   elements Context-(Total-Outcomes), as in estimates.pl.

link_terms(Graphs, [entries(Entries)|Rows]) :-
    entries(Graphs, Entries),
    length(Graphs, Count),
    entry_table(Entries, Numbers),
    setup_call_cleanup(
        maplist(trie_new, [Totals, Links]),
        ( forall(nth1(Done, Graphs, graph(Tokens, _)),
                 ( count_sentence(Numbers, Tokens, Totals, Links),
                   report(Done, Count)
                 )),
          kept_counts(Totals, Links, Counts)
        ),
        maplist(trie_destroy, [Totals, Links])),
    rows(Counts, Rows).

report(Done, Count) :-
    (   ( Done mod 200 =:= 0 ; Done =:= Count )
    ->  progress('counting links', Done, Count)
    ;   true
    ).

%   A word that occurs once stands for all rare words, and has only its tag.

entries(Graphs, Entries) :-
    findall(Key,
            ( member(graph(Tokens, _), Graphs), member(Token, Tokens), token_key(Token, Key) ),
            Keys),
    msort(Keys, Sorted),
    clumped(Sorted, Counts),
    findall(Entry,
            ( member(Word/Tag-Count, Counts),
              ( Entry = Tag ; Count > 1, Entry = Word/Tag )
            ),
            Listed),
    sort(Listed, Entries).

count_sentence(Numbers, Tokens, Totals, Links) :-
    model_words(Numbers, Tokens, [Root|Words]),
    maplist(token_field(head), Tokens, HeadList),
    compound_name_arguments(Heads, heads, HeadList),
    compound_name_arguments(Array, tokens, Tokens),
    gold_groups(Words, Heads, Groups),
    forall(event(Root, Groups, Array, Contexts, Outcome),
           count_event(Contexts, Outcome, Totals, Links)).

%   Outcome is [Relation] for a pair that is linked and [] for one that is not.

event(Root, Groups, Tokens, Contexts, Outcome) :-
    (   reduced_sentence(Groups, Dependents),
        Scope-Heads = 0-[Root|Dependents]
    ;   member(Heads, Groups),
        once(append(Dependents, [_], Heads)),
        Scope = 1
    ),
    member(Dependent, Dependents),
    word_id(Dependent, Id),
    arg(Id, Tokens, token(_, _, _, _, _, _, Gold, Relation, _, _)),
    member(Head, Heads),
    word_id(Head, At),
    At =\= Id,
    distance(Scope, Dependent, Head, Distance),
    contexts(Dependent, Head, Distance, Contexts),
    (   At == Gold
    ->  Outcome = [Relation]
    ;   Outcome = []
    ).
event(_, Groups, _, Contexts, [inside]) :-
    member(Group, Groups),
    nextto(Left, Right, Group),
    gap_contexts(Left, Right, Contexts).
event(_, Groups, _, Contexts, []) :-
    nextto(Before, [Right|Rest], Groups),
    ( Rest \== [] -> true ; word_class(Right, noun) ),      % only there is it asked
    once(append(_, [Left], Before)),
    gap_contexts(Left, Right, Contexts).

count_event(Contexts, Outcome, Totals, Links) :-
    (   arg(_, Contexts, Context),
        Context \== none,
        increment(Totals, Context),
        Outcome = [Relation],
        increment(Links, Context-Relation),
        fail
    ;   true
    ).

increment(Trie, Key) :-
    (   trie_lookup(Trie, Key, Old)
    ->  New is Old + 1,
        trie_update(Trie, Key, New)
    ;   trie_insert(Trie, Key, 1)
    ).

%   Most contexts are rare and never linked. They say little, and are dropped.

kept_counts(Totals, Links, Counts) :-
    findall(Context-(Count-Relation), trie_gen(Links, Context-Relation, Count), Pairs),
    sort(0, @>=, Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Context-(Total-Outcomes),
            (   member(Context-Outcomes, Groups),
                trie_delete(Totals, Context, Total)
            ;   trie_gen(Totals, Context, Total),
                Total >= 5,
                Outcomes = []
            ),
            Unsorted),
    keysort(Unsorted, Counts).

rows(Counts, Rows) :-
    (   length(Row, 200),
        append(Row, Rest, Counts)
    ->  Rows = [counts(Row)|Rows1],
        rows(Rest, Rows1)
    ;   Rows = [counts(Counts)]
    ).
