:- module(hornparse_tokenizer,
          [ piece_runs/2,               % +Piece, -Runs
            run_breaks/2,               % +Runs, -Breaks
            joined_runs/3,              % +Runs, +Breaks, -Words
            text_runs/2,                % +Text, -Runs
            rule_words/2,               % +Runs, -Words
            stretch/4,                  % +Text, +From, +To, -Stretch
            code_class/2,               % +Code, -Class
            unspaced_script/1           % +Char
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).

/** <module> The rules of a simple tokenizer for any language

Text falls into _pieces_ at white space. A piece falls into _runs_,
`Class-Text`, where Class is one of

  - `letter` or `digit`: as many as follow each other
  - `mark`: one punctuation mark or symbol, perhaps repeated
  - `ideograph`: one character of a script that has no spaces

Between two runs there is a _break_, `split` or `join`. The rules split around punctuation,
but keep numbers, addresses, initials, and words with a hyphen or apostrophe whole. They know
no words. A trained model overrules them with the habits of its treebank.

    ?- piece_runs('$3.50,', Runs), run_breaks(Runs, Breaks), joined_runs(Runs, Breaks, Words).
    Runs = [mark-($), digit-'3', mark-'.', digit-'50', mark-(',')],
    Breaks = [split, join, join, split],
    Words = [$, '3.50', ','].
*/

%!  text_runs(+Text:atom, -Runs:list) is det.
%
%   Runs has run(Break, Class, From, To) for each run of Text, which has single spaces
%   and none at its ends. From and To are offsets. Break is the one before the run:
%   `split`, `join`, or `space`, which is also that of the first.

text_runs(Text, Runs) :-
    atomic_list_concat(Pieces, ' ', Text),
    foldl(placed_piece, Pieces, 0-Runs, _-[]).

placed_piece(Piece, From-Placed, Next-Rest) :-
    piece_runs(Piece, Runs),
    run_breaks(Runs, Breaks),
    placed_runs(Runs, [space|Breaks], From, To, Placed, Rest),
    Next is To + 1.

placed_runs([], _, To, To, Rest, Rest).
placed_runs([Class-Text|Runs], [Break|Breaks], From, End, [run(Break, Class, From, To)|Placed],
            Rest) :-
    atom_length(Text, Length),
    To is From + Length,
    placed_runs(Runs, Breaks, To, End, Placed, Rest).

%!  rule_words(+Runs:list, -Words:list(pair)) is det.
%
%   Words has From-To for each word that the rules make of the Runs of text_runs/2.

rule_words([], []).
rule_words([run(_, _, From, End)|Runs0], Words) :-
    (   Runs0 = [run(join, _, _, To)|Runs]
    ->  rule_words([run(_, _, From, To)|Runs], Words)
    ;   Words = [From-End|Later],
        rule_words(Runs0, Later)
    ).

%!  stretch(+Text:atom, +From:integer, +To:integer, -Stretch:atom) is det.
%
%   Stretch lies between two offsets of Text.

stretch(Text, From, To, Stretch) :-
    Length is To - From,
    sub_atom(Text, From, Length, _, Stretch).

%!  piece_runs(+Piece:atom, -Runs:list(pair)) is det.
%
%   Runs spell Piece.

piece_runs(Piece, Runs) :-
    atom_codes(Piece, Codes),
    runs(Codes, Runs).

runs([], []).
runs([Code|Codes0], [Class-Text|Runs]) :-
    code_class(Code, Class),
    run(Codes0, Class, Code, More, Codes),
    atom_codes(Text, [Code|More]),
    runs(Codes, Runs).

run(Codes0, Class, First, Run, Codes) :-
    (   Codes0 = [Code|Codes1],
        continues(Class, First, Code)
    ->  Run = [Code|Run1],
        run(Codes1, Class, First, Run1, Codes)
    ;   Run = [],
        Codes = Codes0
    ).

continues(letter, _, Code) :- code_class(Code, letter).
continues(digit, _, Code) :- code_class(Code, digit).
continues(mark, First, Code) :-
    (   Code =:= First
    ->  \+ memberchk(Code, `()[]{}"`)
    ;   Code =:= 0xFE0F                 % "draw that as an emoji"
    ).

%!  code_class(+Code, -Class) is det.
%
%   Class is the class of the runs that have Code, whatever the locale.

code_class(Code, Class) :-
    (   Code < 128
    ->  (   Code \/ 32 >= 0'a, Code \/ 32 =< 0'z
        ->  Class = letter
        ;   Code >= 0'0, Code =< 0'9
        ->  Class = digit
        ;   Class = mark
        )
    ;   block(From, To, Found),
        Code >= From,
        Code =< To
    ->  Class = Found
    ;   Class = letter
    ).

block(0xAA, 0xAA, letter).              % ª
block(0xAD, 0xAD, letter).              % soft hyphen
block(0xB5, 0xB5, letter).              % µ
block(0xBA, 0xBA, letter).              % º
block(0x80, 0xBF, mark).
block(0xD7, 0xD7, mark).
block(0xF7, 0xF7, mark).
block(0xC0, 0x37D, letter).             % spares Latin the rest of the table
block(0x37E, 0x37E, mark).              % Greek
block(0x387, 0x387, mark).
block(0x55A, 0x55F, mark).              % Armenian
block(0x589, 0x58A, mark).
block(0x5BE, 0x5BE, mark).              % Hebrew
block(0x609, 0x60D, mark).              % Arabic
block(0x61B, 0x61F, mark).
block(0x660, 0x669, digit).
block(0x66A, 0x66D, mark).
block(0x6D4, 0x6D4, mark).
block(0x6F0, 0x6F9, digit).
block(0x964, 0x965, mark).              % Devanagari
block(0x966, 0x96F, digit).
block(0x1361, 0x1368, mark).            % Ethiopic
block(0x2010, 0x205E, mark).
block(0x20A0, 0x20CF, mark).            % currencies
block(0x2190, 0x2BFF, mark).            % arrows and other symbols
block(0x2E00, 0x2E7F, mark).
block(0x3001, 0x3004, mark).
block(0x3008, 0x3020, mark).
block(0x3005, 0x30FF, ideograph).       % kana
block(0x3400, 0x9FFF, ideograph).
block(0xFF10, 0xFF19, digit).           % full-width forms
block(0xFF01, 0xFF20, mark).
block(0xFF5B, 0xFF65, mark).
block(0x1F000, 0x1FAFF, mark).          % emoji
block(0x20000, 0x3FFFF, ideograph).

%!  unspaced_script(+Char) is semidet.
%
%   Char belongs to a script that puts no spaces between words.

unspaced_script(Char) :-
    char_code(Char, Code),
    member(From-To, [ 0xE00-0x109F,     % Thai, Lao, Tibetan, Burmese
                      0x1780-0x17FF,    % Khmer
                      0x3001-0x9FFF,    % Chinese and Japanese, with their marks
                      0xFF01-0xFF9F, 0x20000-0x3FFFF
                    ]),
    between(From, To, Code),
    !.

%!  run_breaks(+Runs:list(pair), -Breaks:list) is det.
%
%   Breaks has `split` or `join` for each two runs that are neighbours.

run_breaks([], []).
run_breaks([Run|Runs], Breaks) :-
    breaks(Runs, [Run], plain, Breaks).

breaks([], _, _, []).
breaks([Run|After], Before, Mode0, [Break|Breaks]) :-
    (   Mode0 == plain,
        address_begins(Before, [Run|After])
    ->  Mode = address
    ;   Mode = Mode0
    ),
    (   joins(Mode, Before, [Run|After])
    ->  Break = join
    ;   Break = split
    ),
    breaks(After, [Run|Before], Mode, Breaks).

address_begins([letter-_|_], [mark-(:), mark-(//)|_]).
address_begins([letter-www|_], [mark-'.', _|_]).

%   joins(+Mode, +Before, +After): Before is nearest first.

joins(address, _, After) :-
    member(Class-Text, After),
    (   Class \== mark
    ;   Text == (/)
    ).
joins(plain, [Left-_|_], [Right-_|_]) :-
    alphanumeric(Left),
    alphanumeric(Right).
joins(plain, [Left-_|_], [mark-Mark, Right-_|_]) :-
    inner(Left, Mark, Right).
joins(plain, [mark-Mark, Left-_|_], [Right-_|_]) :-
    inner(Left, Mark, Right).
joins(plain, [letter-Last, mark-'.', letter-First|_], [mark-'.'|_]) :-
    atom_length(Last, 1),
    atom_length(First, Length),
    Length =< 2.

inner(Left, Mark, Right) :-
    alphanumeric(Left),
    alphanumeric(Right),
    (   memberchk(Mark, [-, '‐', '‑', '\'', '’', '.', '_', @, &, '·'])
    ->  true
    ;   Left-Right == digit-digit,
        memberchk(Mark, [',', :, /])
    ).

alphanumeric(letter).
alphanumeric(digit).

%!  joined_runs(+Runs:list(pair), +Breaks:list, -Words:list(atom)) is det.
%
%   Words are Runs, put together wherever Breaks says `join`.

joined_runs([], _, []).
joined_runs([_-Text|Runs0], Breaks0, [Word|Words]) :-
    joined(Breaks0, Runs0, Texts, Breaks, Runs),
    atomic_list_concat([Text|Texts], Word),
    joined_runs(Runs, Breaks, Words).

joined([], [], [], [], []).
joined([Break|Breaks0], Runs0, Texts, Breaks, Runs) :-
    (   Break == join
    ->  Runs0 = [_-Text|Runs1],
        Texts = [Text|Texts1],
        joined(Breaks0, Runs1, Texts1, Breaks, Runs)
    ;   Texts-Breaks-Runs = []-Breaks0-Runs0
    ).
