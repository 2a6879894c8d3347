:- module(hornparse_sentence,
          [ sentence_readings/3,        % +Grammar, +Sentence, -Readings
            known_word/2,               % +Grammar, ?Word
            folded/2                    % +Word, -Folded
          ]).
:- encoding(utf8).
:- autoload(library(apply), [exclude/3, foldl/4]).
:- autoload(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- autoload(library(solution_sequences), [limit/2]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module('../support/errors', [raise/2]).
:- use_module('../support/limits', [within_limit/2]).
:- use_module('../text/encoding', [case_folded/2, composed/2]).
:- use_module('../text/reading', [replaced/3, split_words/2]).
:- use_module(grammar,
              [grammar_memo/4, grammar_module/4, grammar_property/2, grammar_word/2]).
:- autoload(goals, [declaration/2]).
:- autoload(library(occurs), [sub_term/2]).

/** <module> From a sentence as typed to the words of a grammar */

%!  sentence_readings(+Grammar, +Sentence, -Readings:list) is det.
%
%   A list of tokens is taken exactly, and is the only reading. Text is split
%   at white space. A piece that the lexicon lacks is tried again without the
%   punctuation around it, and in the lexicon's letter case. If the lexicon
%   has some of that punctuation, the first reading keeps it as words, and a
%   second one drops it.
%
%   If a word of the lexicon has spaces in it, further readings take the pieces
%   that spell it as that one word. Those with the fewest unknown words come
%   first.

sentence_readings(Grammar, Sentence, Readings) :-
    (   is_list(Sentence)
    ->  checked_length(Sentence),
        tokens(Sentence, Words),
        Readings = [Words]
    ;   atomic(Sentence)
    ->  split_words(Sentence, Pieces),
        checked_length(Pieces),
        (   grammar_memo(Grammar, spaced_words, spaced_words(Grammar), Spaced),
            Spaced \== none
        ->  findall(Unknown-Reading,
                    ( limit(64, joined(Pieces, Grammar, Spaced, Joined)),
                      piece_readings(Grammar, Joined, Own),
                      member(Reading, Own),
                      exclude(grammar_word(Grammar), Reading, Lacking),
                      length(Lacking, Unknown)
                    ),
                    Counted),
            keysort(Counted, Sorted),
            pairs_values(Sorted, Readings)
        ;   piece_readings(Grammar, Pieces, Readings)
        )
    ;   raise(usage, bad_value(sentence, Sentence, 'text or a list of words'))
    ).

piece_readings(Grammar, Pieces, Readings) :-
    foldl(piece(Grammar), Pieces, Items, []),
    findall(Word, ( member(Item, Items), ( Item = word(Word) ; Item = mark(Word) ) ), Marked),
    findall(Word, member(word(Word), Items), Bare),
    (   Marked == Bare
    ->  Readings = [Bare]
    ;   Readings = [Marked, Bare]
    ).

%   Spaced is `none`, or a dict from the first piece of each word with spaces to
%   the numbers of pieces that may follow it.

spaced_words(Grammar, Spaced) :-
    findall(Key-Count,
            ( grammar_word(Grammar, Word),
              atom(Word),
              once(sub_atom(Word, _, _, _, ' ')),
              split_words(Word, [First, Second|Others]),
              piece_key(First, Key),
              length([Second|Others], Count)
            ),
            Pairs0),
    sort(Pairs0, Pairs),
    group_pairs_by_key(Pairs, Groups),
    ( Groups == [] -> Spaced = none ; dict_pairs(Spaced, spaced, Groups) ).

piece_key(Piece, Key) :-
    atom_chars(Piece, Chars),
    bare(Chars, _, Core, _),
    atom_chars(Word, Core),
    folded(Word, Key).

%   Pieces stay apart first if the lexicon has them all, and are joined first if not.

joined([], _, _, []).
joined([Piece|Pieces], Grammar, Spaced, [First|Joined]) :-
    findall(Run-Later, spaced_word([Piece|Pieces], Grammar, Spaced, Run, Later), Runs),
    (   member(Run-_, Runs),
        member(Part, Run),
        \+ in_lexicon(Grammar, Part)
    ->  reverse([[Piece]-Pieces|Runs], Choices)
    ;   Choices = [[Piece]-Pieces|Runs]
    ),
    member(Taken-Rest, Choices),
    atomic_list_concat(Taken, ' ', First),
    joined(Rest, Grammar, Spaced, Joined).

spaced_word([Piece|Pieces], Grammar, Spaced, [Piece|More], Rest) :-
    piece_key(Piece, Key),
    get_dict(Key, Spaced, Counts),
    member(Count, Counts),
    length(More, Count),
    append(More, Rest, Pieces),
    atomic_list_concat([Piece|More], ' ', Text),
    in_lexicon(Grammar, Text).

in_lexicon(Grammar, Text) :-
    atom_chars(Text, Chars),
    trimmed(Chars, _, Core, _),
    lexicon_form(Grammar, Core, _),
    !.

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
    (   { grammar_word(Grammar, Piece) ; is_token(Grammar, Piece) }
    ->  [word(Piece)]
    ;   { grammar_property(Grammar, notation(letters)) }
    ->  { atom_chars(Piece, Letters), checked_length(Letters) },
        foldl(letter, Letters)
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

is_token(Grammar, Word) :-
    grammar_property(Grammar, program(_)),
    declaration(Grammar, token(Word, _)).

emit(Item) --> [Item].

letter(Letter) --> [word(Letter)].

mark(Grammar, Char) -->
    (   { grammar_word(Grammar, Char) ; is_token(Grammar, Char) }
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
             ( sub_term(Atom, Clauses), atom(Atom) ; is_token(Grammar, Atom) ),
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
