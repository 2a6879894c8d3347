:- module(hornparse_paragraphs,
          [ paragraph_sentences/5,      % :Starts, +More, +Lines, -Sentences, -Held
            clean_text/2                % +Text, -Clean
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, last/2]).
:- use_module(encoding, [composed/2]).
:- use_module(reading, [split_words/2]).
:- use_module(tokenizer, [stretch/4, unspaced_script/1]).

/** <module> From wrapped lines to sentences

In running text a line break is only a space, and a blank line ends a paragraph. This
module unwraps the lines, has its caller say where sentences start, and keeps track of
the line on which each does.
*/

:- meta_predicate paragraph_sentences(3, +, +, -, -).

%!  paragraph_sentences(:Starts, +More:boolean, +Lines, -Sentences:list, -Held) is det.
%
%   Sentences has LineNumber-String for each sentence of Lines, which is Number-List with
%   the number of the first line. If More is true, more lines may follow, and Held, of the
%   same form, has the text of which that could change the split. The sentences of a
%   paragraph come from call(Starts, +Text, +Whole, -Offsets), as sentence_starts/4 gives them.

paragraph_sentences(Starts, More, Number-Lines, Sentences, Held) :-
    maplist(clean_text, Lines, Clean),
    paragraphs(Clean, Number, Starts, More, Sentences, Held).

%!  clean_text(+Text, -Clean:atom) is det.
%
%   Clean is Text as a segmenter sees it, in training too: composed, and with single spaces.

clean_text(Text, Clean) :-
    composed(Text, Composed),
    split_words(Composed, Pieces),
    atomic_list_concat(Pieces, ' ', Clean).

paragraphs([], Number, _, _, [], Number-[]).
paragraphs([Line|Lines0], Number0, Starts, More, Sentences, Held) :-
    (   Line == ''
    ->  Number is Number0 + 1,
        paragraphs(Lines0, Number, Starts, More, Sentences, Held)
    ;   unwrapped(Lines0, Line, Number0, 0, Pieces, Placed, Lines),
        atomic_list_concat(Pieces, Text),
        (   Lines-More == []-true
        ->  call(Starts, Text, false, Offsets),
            cut_at(Offsets, 0, Text, Placed, Sentences, From, Rest),
            held_lines(Rest, From, Held)
        ;   call(Starts, Text, true, Inner),
            atom_length(Text, Length),
            append(Inner, [Length], Offsets),
            cut_at(Offsets, 0, Text, Placed, Own, _, _),
            append(Own, Later, Sentences),
            last(Placed, line(Last, _, _)),
            Number is Last + 1,
            paragraphs(Lines, Number, Starts, More, Later, Held)
        )
    ).

%   Placed has line(Number, Offset, Text) for each line of the paragraph.

unwrapped(Lines0, Line, Number, Offset, [Line|Pieces], [line(Number, Offset, Line)|Placed],
          Lines) :-
    (   Lines0 = [Next|Lines1],
        Next \== ''
    ->  joint(Line, Next, Joint),
        maplist(atom_length, [Line, Joint], [Length, Width]),
        NextOffset is Offset + Length + Width,
        NextNumber is Number + 1,
        Pieces = [Joint|Pieces1],
        unwrapped(Lines1, Next, NextNumber, NextOffset, Pieces1, Placed, Lines)
    ;   Pieces-Placed-Lines = []-[]-Lines0
    ).

%   Chinese and Japanese are wrapped between any two characters, even inside a word. Thai
%   and its neighbours, which come before U+3000, do have spaces between phrases to wrap at.

joint(Line, Next, Joint) :-
    sub_atom(Line, _, 1, 0, Last),
    sub_atom(Next, 0, 1, _, First),
    (   wrapped_anywhere(Last),
        wrapped_anywhere(First)
    ->  Joint = ''
    ;   Joint = ' '
    ).

wrapped_anywhere(Char) :-
    unspaced_script(Char),
    char_code(Char, Code),
    Code > 0x3000.

%   What is left begins at the offset Last, in the first of the lines Rest.

cut_at([], Last, _, Placed, [], Last, Rest) :-
    from_offset(Placed, Last, Rest).
cut_at([To|Offsets], From, Text, Placed0, [Number-Sentence|Sentences], Last, Rest) :-
    from_offset(Placed0, From, Placed),
    Placed = [line(Number, _, _)|_],
    stretch(Text, From, To, Spaced),
    split_string(Spaced, "", " ", [Sentence]),
    cut_at(Offsets, To, Text, Placed, Sentences, Last, Rest).

from_offset([Line|Later], Offset, Placed) :-
    (   Later = [line(_, Next, _)|_],
        Next =< Offset
    ->  from_offset(Later, Offset, Placed)
    ;   Placed = [Line|Later]
    ).

held_lines([line(Number, Offset, Line)|Later], From, Number-[Part|Lines]) :-
    Skipped is From - Offset,
    sub_atom(Line, Skipped, _, 0, Part),
    maplist(line_text, Later, Lines).

line_text(line(_, _, Text), Text).
