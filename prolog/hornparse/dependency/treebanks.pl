:- module(hornparse_dependency_treebanks,
          [ check_treebank/3,           % +Source, -Sizes, -Findings
            chosen_graph/3              % +Source, +Choice, -Graph
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module('../support/errors', [raise/3]).
:- use_module('../formats/treebanks/conll', [read_graphs/2, read_placed_graphs/2]).
:- use_module('../text/reading', [split_words/2]).
:- use_module('../structures/dependency_graph', [graph_heads/2, graph_words/2]).
:- use_module('../structures/graph_shape', [heads_property/2]).

/** <module> Looking into a dependency treebank */

%!  check_treebank(+Source, -Sizes:list, -Findings:list) is det.
%
%   Sizes has the number of sentences and words, and of the sentences that are
%   trees, projective, connected and acyclic. Findings has Problem-Place for
%   each reason why a sentence is no tree.

check_treebank(Source, [sentences(Sentences), words(Words)|Counts], Findings) :-
    read_placed_graphs(Source, Placed),
    findall(Place-Heads, ( member(Place-Graph, Placed), graph_heads(Graph, Heads) ), All),
    length(All, Sentences),
    aggregate_all(sum(Length), ( member(_-Heads, All), length(Heads, Length) ), Words),
    findall(Size,
            ( member(Name-Property, [ trees-tree, projective-projective,
                                      connected-connected, acyclic-acyclic
                                    ]),
              aggregate_all(count, ( member(_-Heads, All), heads_property(Heads, Property) ),
                            Count),
              Size =.. [Name, Count]
            ),
            Counts),
    findall(Fault-Place, ( member(Place-Heads, All), fault(Heads, Fault) ), Findings).

fault(Heads, headless([Id|Ids])) :-
    heads_property(Heads, headless([Id|Ids])).
fault(Heads, roots([First, Second|Ids])) :-
    heads_property(Heads, roots([First, Second|Ids])).
fault(Heads, cycle(Cycle)) :-
    heads_property(Heads, cycles(Cycles)),
    member(Cycle, Cycles).

%!  chosen_graph(+Source, +Choice:atom, -Graph) is det.
%
%   Graph is the sentence of Source that has Choice as its number, its `sent_id`
%   or its text. Spaces do not count.

chosen_graph(Source, Choice, Graph) :-
    read_graphs(Source, Graphs),
    squeezed(Choice, Key),
    (   (   atom_number(Key, Number),
            integer(Number),
            Number > 0,
            nth1(Number, Graphs, Found)
        ;   member(Found, Graphs),
            known_as(Found, Key)
        )
    ->  Graph = Found
    ;   length(Graphs, Count),
        raise(usage, no_such_sentence(Choice, Count), file(Source))
    ).

known_as(Graph, Key) :-
    (   graph_words(Graph, Words),
        atomic_list_concat(Words, Text),
        squeezed(Text, Key)
    ;   Graph = graph(_, Extras),
        member(line(_, Comment), Extras),
        squeezed(Comment, Line),
        ( atom_concat('#sent_id=', Key, Line) ; atom_concat('#text=', Key, Line) )
    ).

squeezed(Text, Squeezed) :-
    split_words(Text, Pieces),
    atomic_list_concat(Pieces, Squeezed).
