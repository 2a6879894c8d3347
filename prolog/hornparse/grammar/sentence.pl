:- module(hornparse_sentence,
          [ sentence_readings/3,        % +Grammar, +Sentence, -Readings
            known_word/2,               % +Grammar, ?Word
            folded/2                    % +Word, -Folded
          ]).
:- encoding(utf8).
:- autoload(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module('../support/errors', [raise/2]).
:- use_module('../support/limits', [within_limit/2]).
:- use_module('../text/encoding', [case_folded/2, composed/2]).
:- use_module('../text/reading', [replaced/3, split_words/2]).
:- use_module(grammar, [grammar_module/4, grammar_property/2, grammar_word/2]).
:- autoload(library(occurs), [sub_term/2]).

/** <module> From a sentence as typed to the words of a grammar */

%!  sentence_readings(+Grammar, +Sentence, -Readings:list) is det.
%
%   A list of tokens is taken exactly, and is the only reading. Text is split
%   at white space. A piece that the lexicon lacks is tried again without the
%   punctuation around it, and in the lexicon's letter case. If the lexicon
%   has some of that punctuation, the first reading keeps it as words, and a
%   second one drops it.

sentence_readings(Grammar, Sentence, Readings) :-
    (   is_list(Sentence)
    ->  checked_length(Sentence),
        tokens(Sentence, Words),
        Readings = [Words]
    ;   atomic(Sentence)
    ->  split_words(Sentence, Pieces),
        checked_length(Pieces),
        foldl(piece(Grammar), Pieces, Items, []),
        findall(Word, ( member(Item, Items), arg(1, Item, Word) ), Marked),
        findall(Word, member(word(Word), Items), Bare),
        (   Marked == Bare
        ->  Readings = [Bare]
        ;   Readings = [Marked, Bare]
        )
    ;   raise(usage, bad_value(sentence, Sentence, 'text or a list of words'))
    ).

checked_length(Words) :-
    length(Words, Length),
    within_limit(sentence_length, Length).

tokens([], []).
tokens([Token|Tokens], [Word|Words]) :-
    (   atom(Token)
    ->  Word = Token
    ;   atomic(Token)
    ->  format(atom(Word), '~w', [Token])
    ;   raise(usage, bad_value(word, Token, 'an atom, a string or a number'))
    ),
    tokens(Tokens, Words).

piece(Grammar, Piece) -->
    (   { grammar_word(Grammar, Piece) }
    ->  [word(Piece)]
    ;   { composed(Piece, Text),
          string_chars(Text, Chars),
          (   trimmed(Chars, Before, Core, After),
              lexicon_form(Grammar, Core, Word)
          ->  Words = [word(Word)]
          ;   bare(Chars, Before, Core, After),
              atom_chars(Word, Core),
              ( Core == [] -> Words = [] ; Words = [word(Word)] )
          )
        },
        foldl(mark(Grammar), Before),
        foldl(emit, Words),
        foldl(mark(Grammar), After)
    ).

emit(Item) --> [Item].

mark(Grammar, Char) -->
    (   { grammar_word(Grammar, Char) }
    ->  [mark(Char)]
    ;   []
    ).

%   trimmed(+Chars, -Before, -Core, -After) is multi.
%
%   Core is Chars without some of the punctuation at its ends. The longest cores
%   come first, so that `p.m.,` keeps its full stops. bare/4 strips it all.

trimmed(Chars, Before, Core, After) :-
    bare(Chars, Lead, _, Trail),
    length(Lead, Leading),
    length(Trail, Trailing),
    up_to(Leading, Left),
    up_to(Trailing, Right),
    length(Before, Left),
    append(Before, Rest, Chars),
    length(After, Right),
    append(Core, After, Rest).

%   0 to 3, and then Most: a long run of marks is not tried at every length.

up_to(Most, Count) :-
    (   Near is min(Most - 1, 3),
        between(0, Near, Count)
    ;   Count = Most
    ).

bare(Chars, Before, Core, After) :-
    leading_marks(Chars, Marks, Rest0),
    (   Rest0 = [First|_],
        char_type(First, digit(_)),
        member(Sign, [[-, '.'], [-], ['.']]),      % they belong to the number
        append(Before, Sign, Marks)
    ->  append(Sign, Rest0, Rest)
    ;   Before-Rest = Marks-Rest0
    ),
    reverse(Rest, Backward),
    leading_marks(Backward, AfterBackward, CoreBackward),
    reverse(AfterBackward, After),
    reverse(CoreBackward, Core).

leading_marks(Chars, Marks, Rest) :-
    (   Chars = [Char|Chars1],
        sub_atom('.,;:!?"\'`()[]{}-–—…¿¡«»‹›“”„‘’‚。、，！？；：「」،؟।', _, 1, _, Char)
    ->  Marks = [Char|Marks1],
        leading_marks(Chars1, Marks1, Rest)
    ;   Marks = [],
        Rest = Chars
    ).

lexicon_form(Grammar, Chars, Word) :-
    atom_chars(Given, Chars),
    folded(Given, Folded),
    (   member(Word, [Given, Folded]),
        known_word(Grammar, Word)
    ->  true
    ;   grammar_module(Grammar, folded_words, index_forms(Grammar), Module),
        once(Module:form(Folded, Word))
    ).

index_forms(Grammar, Module) :-
    dynamic(Module:form/2),
    forall(( known_word(Grammar, Word),
             folded(Word, Folded),
             Folded \== Word
           ),
           assertz(Module:form(Folded, Word))).

%!  known_word(+Grammar, ?Word:atom) is nondet.
%
%   Word is in a rule or, as a DCG may keep its lexicon there, in a helper clause.

known_word(Grammar, Word) :-
    grammar_word(Grammar, Word).
known_word(Grammar, Word) :-
    grammar_module(Grammar, helper_words, index_atoms(Grammar), Module),
    Module:atom_in_program(Word).

index_atoms(Grammar, Module) :-
    dynamic(Module:atom_in_program/1),
    forall(( grammar_property(Grammar, program(Clauses)),
             sub_term(Atom, Clauses),
             atom(Atom),
             \+ Module:atom_in_program(Atom)
           ),
           assertz(Module:atom_in_program(Atom))).

%!  folded(+Word:atom, -Folded:atom) is det.
%
%   Folded is Word in lower case with straight apostrophes, in any locale.

folded(Word, Folded) :-
    atom_codes(Word, Codes),
    (   member(Code, Codes),
        Code > 127
    ->  replaced('’'-'\'', Word, Straight),
        case_folded(Straight, Folded)
    ;   downcase_atom(Word, Folded)
    ).
