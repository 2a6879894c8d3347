:- module(hornparse_messages_ambiguity, []).
:- use_module(library(apply), [maplist/3]).
:- use_module(wording, [counted//2, listed//2]).

/** <module> Wording: constraints on a forest, and the search for an ambiguous sentence */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(constraint_unread(Text)) -->
    [ '"~w" names no part of this sentence; give a label and positions, as in \c
       np:1-3, or words of the sentence, as in "np:the meal"'-[Text] ].
problem(constraint_span(Given, Length)) -->
    [ 'the positions in ~w must ascend and lie between 0, before the first \c
       word, and ~d, after the last'-[Given, Length] ].
problem(constraint_repeated(Text, Spans)) -->
    { maplist(span_name, Spans, Names) },
    [ 'the words of "~w" occur more than once; give their positions, '-[Text] ],
    listed(Names, or).
problem(constraint_label(Text, Name, Labels)) -->
    [ 'no constituent there has just the label ~w; give the bare name ~w'-[Text, Name] ],
    (   { Labels == [] }
    ->  []
    ;   [ ', or ' ], listed(Labels, or)
    ).
problem(finding(ruled_out(Count))) -->
    [ 'The sentence has ' ], trees(Count),
    [ ', but what is required and forbidden leaves none.' ].
problem(finding(ambiguous(Words, Trees))) -->
    { atomic_list_concat(Words, ' ', Sentence) },
    [ 'the grammar is ambiguous; a shortest such sentence is "~w", with '-[Sentence] ],
    trees(Trees).
problem(finding(unambiguous(Length))) -->
    [ 'no sentence of up to ' ], counted(Length, word), [ ' is ambiguous' ].
problem(finding(unambiguous_so_far(Length))) -->
    problem(finding(unambiguous(Length))),
    [ '; the longer ones were too many to try' ].

trees(Count) -->
    ( { Count == inf } -> [ 'infinitely many trees' ] ; counted(Count, tree) ).

span_name(Positions, Name) :-
    atomic_list_concat(Positions, -, Name).
