:- module(hornparse_sentence_rule,
          [ rule_ends_sentence/4        % :Known, +Before, +Break, +Next
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> The end of a sentence, by punctuation alone

A sentence ends with a stop, a question mark or an exclamation mark, perhaps followed by
closing quotes and brackets, if a space comes next and then no small letter. The full
stops of Chinese and Japanese need no space. A full stop that belongs to an abbreviation
ends nothing.
*/

:- meta_predicate rule_ends_sentence(1, +, +, +).

%!  rule_ends_sentence(:Known, +Before:list(pair), +Break, +Next) is semidet.
%
%   A sentence ends between the runs Before and the run Next, at Break. A run is
%   Class-Text, as in tokenizer.pl. Before goes backwards, and has each run after the
%   break that precedes it, as Break-Run. call(Known, Word) tells whether a treebank has
%   Word, such as `Prof.`.

rule_ends_sentence(Known, Before, Break, Next) :-
    after_closers(Before, [StopBreak-(mark-Stop)|Earlier]),
    sub_atom(Stop, 0, 1, _, First),
    stop(First, Width),
    \+ continues(Break, Next),
    (   Width == wide
    ->  true
    ;   Break == space,
        \+ ( Stop == '.', StopBreak \== space, abbreviation(Known, Earlier) )
    ).

after_closers([Break-Run|Earlier], Before) :-
    (   Run = mark-Mark,
        closer(Mark),
        ( Break \== space ; memberchk(Mark, ['»', ')']) )
    ->  after_closers(Earlier, Before)
    ;   Before = [Break-Run|Earlier]
    ).

closer(Mark) :-
    memberchk(Mark, ['"', '\'', '\'\'', ')', ']', '”', '’', '“', '»', '«',
                     '）', '」', '』', '》']).

stop(Mark, Width) :-
    (   sub_atom('.!?…։؟۔।॥።፧။។', _, 1, _, Mark)
    ->  Width = narrow
    ;   sub_atom('。！？｡', _, 1, _, Mark)
    ->  Width = wide
    ).

continues(Break, Class-Text) :-
    sub_atom(Text, 0, 1, _, First),
    (   Class == letter
    ->  small_letter(First)
    ;   Class == mark,
        (   stop(First, _)
        ;   memberchk(First, [',', ;, :, ')', ']', '，', '、', '）'])
        ;   Break \== space,
            First \== '“',
            closer(First)
        )
    ),
    !.

%   Prolog's own syntax tells capitals apart in any locale, and upcase_atom/2 does not.
%   Scripts without case begin at U+0590.

small_letter(Char) :-
    char_code(Char, Code),
    ( Code < 0x590 ; between(0x1E00, 0x1FFF, Code) ),
    char_type(Char, prolog_atom_start),
    !.

%   An initial, as in "J. Smith" and "e.g."; a word without vowels that is not all
%   capitals, as "Dr" and "vs"; the number or letter of a list's item; a common title; or one
%   that the treebank has only with its stop.

abbreviation(Known, [Break-(Class-Word)|Earlier]) :-
    (   Class == digit
    ->  Earlier == []
    ;   Class == letter,
        (   atom_length(Word, 1)
        ->  Word \== 'I',
            \+ ( Break == join, Earlier = [_-(mark-Mark)|_], Mark \== '.' ),
            \+ ( Break == join, Earlier = [_-(digit-_)|_] ),
            ( \+ small_letter(Word) ; Break == join ; Earlier == [] ),
            Word @< '\u0590'
        ;   atom_chars(Word, [First, Second|Others]),
            downcase_atom(First, Small),
            forall(member(Letter, [Small, Second|Others]),
                   sub_atom(bcdfghjklmnpqrstvwxz, _, 1, _, Letter)),
            Break \== join
        ;   memberchk(Word, ['Prof', 'Rev', 'Gen', 'Gov', 'Sen', 'Capt', 'Mme', 'Sra', 'Fig'])
        ;   atom_concat(Word, '.', Whole),
            call(Known, Whole),
            \+ call(Known, Word)
        )
    ),
    !.
