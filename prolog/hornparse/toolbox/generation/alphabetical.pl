:- module(hornparse_generation_alphabetical,
          [ listed_sentence/4           % +Table, +Symbol, +Length, -Words
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(assoc), [get_assoc/3]).
:- use_module(library(heaps), [add_to_heap/4, empty_heap/1, get_from_heap/4]).
:- use_module('../../support/named_fields', [inlined_fields/2]).
:- use_module(lengths, [length_in/2]).
:- use_module(skeleton, [code_word/3]).

/** <module> The sentences of one length, in alphabetical order

Going through the trees would not do: twenty words can have a billion. Instead
each category has, for each length, a sorted _stream_ of its phrases, which is
computed only as far as someone reads it. For a rule `A -> B C` and one way to
divide the length, the phrases are those of B, each followed by those of C, and
so are sorted already. The stream of A merges all of these, without repeats.

A phrase is a string with one character for each word (see skeleton.pl), which
makes joining and comparing quick. A stream is

    stream(First, Heap, Last)

First is a _cell_: `cell(Phrase, Next)` or `end`, and unbound until it is read.
Last is the latest phrase. Heap has the work that may give more, each piece filed
under a string that none of its phrases comes before. So most is never done.

  - `rules(Pairs, Length)`: take up the first of these rules. It is filed under
    the least word that the rule can begin with.
  - `fronts(Front, Division)`: put C's first phrase behind B's cell Front.
  - `whole(Front, Back, Division)`: give the phrase that it is filed under.
  - `after(Front, Back, Division)`: find the phrase after that one.

A Division is `division(StreamOfB, C, LengthOfC)`.
*/

hornparse_named_fields:record(stream(first, heap, last)).

goal_expansion(Goal, Expanded) :-
    inlined_fields(Goal, Expanded).

%!  listed_sentence(+Table, +Symbol, +Length, -Words:list) is nondet.
%
%   Table comes from length_table/3, and has Length for Symbol.

listed_sentence(Table, Symbol, Length, Words) :-
    (   Length =:= 0
    ->  Words = []
    ;   Table = lengths(Skeleton, _, Lengths),
        Skeleton = skeleton(Numbers, Entries, _, _),
        get_assoc(Symbol, Numbers, Number),
        compound_name_arity(Entries, _, Size),
        compound_name_arity(Streams, array, Size),
        Job = job(Entries, Lengths, Streams, Length),
        first_cell(Job, Number, Length, Stream, Cell),
        phrase_from(Cell, Stream, Job, Phrase),
        string_codes(Phrase, Codes),
        maplist(code_word(Skeleton), Codes, Words)
    ).

phrase_from(cell(This, Next), Stream, Job, Phrase) :-
    (   Phrase = This
    ;   read_cell(Next, Stream, Job),
        phrase_from(Next, Stream, Job, Phrase)
    ).

first_cell(Job, Number, Length, Stream, First) :-
    Job = job(Entries, _, Streams, Longest),
    arg(Number, Streams, ByLength),
    ( var(ByLength) -> compound_name_arity(ByLength, array, Longest) ; true ),
    arg(Length, ByLength, Stream),
    (   nonvar(Stream)
    ->  Stream = stream(First, _, _)
    ;   arg(Number, Entries, entry(Words, Pairs)),
        empty_heap(Empty),
        (   Length =:= 1
        ->  word_cells(Words, First),
            Stream = stream(First, Empty, none)
        ;   add_to_heap(Empty, "", rules(Pairs, Length), Heap),
            Stream = stream(First, Heap, none),
            read_cell(First, Stream, Job)
        )
    ).

word_cells([], end).
word_cells([Word|Words], cell(Word, Next)) :-
    word_cells(Words, Next).

%   The only mutation: a stream's heap and latest phrase. The sides of a rule are
%   shorter than the rule, so a stream is never read while it is being worked on.
%   Nothing here may fail, as that would undo what other streams have found.

read_cell(Cell, Stream, Job) :-
    (   nonvar(Cell)
    ->  true
    ;   fields(Stream, stream{heap:Heap0, last:Last}),
        next_cell(Heap0, Last, Job, Heap, Cell),
        set_field(Stream, stream{heap:Heap}),
        ( Cell = cell(Phrase, _) -> set_field(Stream, stream{last:Phrase}) ; true )
    ).

next_cell(Heap0, Last, Job, Heap, Cell) :-
    (   get_from_heap(Heap0, Key, Work, Heap1)
    ->  work(Work, Key, Job, Heap1, Heap2),
        (   Work = whole(_, _, _),
            Key \== Last
        ->  Cell = cell(Key, _),
            Heap = Heap2
        ;   next_cell(Heap2, Last, Job, Heap, Cell)
        )
    ;   Cell = end,
        Heap = Heap0
    ).

work(rules(Pairs, Length), _, Job, Heap0, Heap) :-
    Pairs = [pair(_, Left, Right)|Others],
    Job = job(_, Lengths, _, _),
    findall(Before, division(Left, Right, Lengths, Length, Before), Befores),
    add_divisions(Befores, Job, Left, Right, Length, Heap0, Heap1),
    (   Others = [pair(Least, _, _)|_]
    ->  add_to_heap(Heap1, Least, rules(Others, Length), Heap)
    ;   Heap = Heap1
    ).
work(fronts(Front, Division), _, Job, Heap0, Heap) :-
    Division = division(_, Right, After),
    first_cell(Job, Right, After, _, Back),
    add_whole(Front, Back, Division, Heap0, Heap).
work(whole(Front, Back, Division), Phrase, _, Heap0, Heap) :-
    add_to_heap(Heap0, Phrase, after(Front, Back, Division), Heap).
work(after(Front, cell(_, Back), Division), _, Job, Heap0, Heap) :-
    Division = division(Fronts, Right, After),
    first_cell(Job, Right, After, Backs, _),
    read_cell(Back, Backs, Job),
    (   Back == end
    ->  Front = cell(_, NextFront),
        read_cell(NextFront, Fronts, Job),
        add_fronts(NextFront, Division, Heap0, Heap)
    ;   add_whole(Front, Back, Division, Heap0, Heap)
    ).

%   Left can span Before words, and Right the rest of Length. The side with the
%   fewer lengths proposes them.

division(Left, Right, Lengths, Length, Before) :-
    arg(Left, Lengths, Firsts),
    arg(Right, Lengths, Seconds),
    (   popcount(Firsts) =< popcount(Seconds)
    ->  part(Firsts, Seconds, Length, Before, _)
    ;   part(Seconds, Firsts, Length, _, Before)
    ).

part(Few, Many, Length, One, Other) :-
    Shorter is Few /\ (1 << Length - 1),
    length_in(Shorter, One),
    Other is Length - One,
    getbit(Many, Other) =:= 1.

add_divisions([], _, _, _, _, Heap, Heap).
add_divisions([Before|Befores], Job, Left, Right, Length, Heap0, Heap) :-
    first_cell(Job, Left, Before, Fronts, Front),
    After is Length - Before,
    add_fronts(Front, division(Fronts, Right, After), Heap0, Heap1),
    add_divisions(Befores, Job, Left, Right, Length, Heap1, Heap).

add_fronts(Front, Division, Heap0, Heap) :-
    (   Front = cell(Phrase, _)
    ->  add_to_heap(Heap0, Phrase, fronts(Front, Division), Heap)
    ;   Heap = Heap0
    ).

add_whole(Front, Back, Division, Heap0, Heap) :-
    Front = cell(Beginning, _),
    Back = cell(Ending, _),
    string_concat(Beginning, Ending, Phrase),
    add_to_heap(Heap0, Phrase, whole(Front, Back, Division), Heap).
