:- module(hornparse_messages_notations, []).
:- use_module(wording, [listed//2]).
:- use_module('../text/spelling', [near_spellings/3]).

/** <module> Wording: the notations of grammar files, lexicons and tags */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(doubt(Doubt)) -->
    doubt(Doubt).
problem(foreign_notation(Notation)) -->
    { foreign(Notation, What, Advice) },
    [ 'this is ~w, which Hornparse does not read; ~w'-[What, Advice] ].
problem(no_notation) -->
    [ 'this does not look like a grammar: it has no rule such as S -> NP VP, and \c
       its lines do not fit together as columns. A list of words goes with \c
       --lexicon; --notation columns reads the lines as rules all the same' ].
problem(in_field(Field, Problem)) -->
    [ 'in ~w: '-[Field] ],
    hornparse_messages:problem(Problem).
problem(unbalanced_brackets) -->
    [ 'the brackets of this rule do not match; a bracket that is a word needs quotes' ].
problem(weight_expected) -->
    [ 'expected a weight and then a rule, as in 3 NP Det N' ].
problem(bad_count_line) -->
    [ 'expected a count and then NONTERMINAL X, UNARYRULE X word or BINARYRULE X Y Z' ].
problem(bad_lexicon_line) -->
    [ 'a line of a lexicon needs a word and a category' ].
problem(empty_lexicon) -->
    [ 'this lexicon has no entries' ].
problem(unrelated_lexicon) -->
    [ 'no column of this lexicon has a category of the grammar' ].
problem(helpers_shown) -->
    [ 'only the arrow format can hide the helper categories of * and +, so trees \c
       of this file will show them' ].
problem(untagged_sentence) -->
    [ 'gold tags were asked for, but no word has one; write them as in the/Det otters/N' ].
problem(unknown_tag(Word, Tag, Names)) -->
    [ 'the tag of ~w/~w is no category of the grammar'-[Word, Tag] ],
    (   { atom(Tag), near_spellings(Tag, Names, [Near|Nears]) }
    ->  [ '; did you mean ' ], listed([Near|Nears], or), [ '?' ]
    ;   []
    ).

doubt(some_quoted(Word)) -->
    [ 'some words are in quotes, but more, such as ~w, are not; all were taken as \c
       words. With --notation nltk, only the quoted ones are'-[Word] ].
doubt(category_as_word(Symbol, Near, More)) -->
    [ '~w has no rule and was taken as a word, though it looks like a category'-[Symbol] ],
    ( { More > 0 } -> [ ' (as do ~D more)'-[More] ] ; [] ),
    (   { Near = [_|_] }
    ->  [ '; did you mean ' ], listed(Near, or), [ '? ' ]
    ;   [ '. ' ]
    ),
    [ 'If it is a word, quote it or name the notation with --notation' ].
doubt(word_or_category(Symbol, Head, Taken)) -->
    [ '~w has rules of its own but stands among the words of ~w, and was taken as \c
       a ~w; quotes mark a word, and --notation silences this'-[Symbol, Head, Taken] ].
doubt(number_as_word(Number)) -->
    [ 'only some rules end in a number, so ~w was not taken as a weight; \c
       --notation weight-last takes it as one'-[Number] ].
doubt(numbered_rules) -->
    [ 'the numbers 1, 2, 3 before the rules were taken as labels; with \c
       --notation weight-first they are weights' ].
doubt(two_numbers) -->
    [ 'the rules begin and end with a number, and the first was taken as the weight; \c
       --notation weight-last takes the other' ].
doubt(letters(Field)) -->
    [ 'each character was taken as a symbol, also in ~w; with spaces between the \c
       symbols, --notation bare-words keeps it whole'-[Field] ].
doubt(optional_choice) -->
    [ '(A | B) was taken as A, B or nothing, as in linguistics books; with \c
       --notation ebnf it is A or B' ].
doubt(repeating_braces) -->
    [ '{A} was taken as A any number of times; --notation ebnf confirms that, \c
       and --notation bare-words takes braces as words' ].
doubt(bnf_brackets) -->
    [ '[ ] and { } were taken as optional and repeated parts; with --notation bnf \c
       they are words' ].
doubt(no_weights(Category)) -->
    [ 'the rules of ~w have no weights, though others have, and were taken as equally \c
       likely'-[Category] ].
doubt(sign_as_word(Sign)) -->
    [ '"~w" was taken as a word; --notation bare-words confirms that. Otherwise part \c
       symbols with spaces and alternatives with "|", or give --notation book for \c
       optional parts'-[Sign] ].
doubt(words_in_a_row(Category)) -->
    [ 'the words of ~w were taken as one phrase; --notation columns confirms that. If \c
       they are alternatives, put "|" between them'-[Category] ].
doubt(run_together(Left)) -->
    [ '~w was taken as one category; --notation bare-words confirms that. If it is \c
       several symbols, put spaces between all symbols and quotes around the words'-[Left] ].
doubt(shared_weight) -->
    [ 'this rule stands for several, which share its weight equally' ].
doubt(unscaled(Category, Sum)) -->
    [ 'the probabilities of ~w sum to ~6g, not to 1, and were left as they are; \c
       --normalize scales them'-[Category, Sum] ].
doubt(scaled(Category, Sum)) -->
    [ 'the weights of ~w sum to ~6g, where most sum to 1, and were scaled; \c
       --normalize confirms that'-[Category, Sum] ].
doubt(word_list) -->
    [ 'this line was taken as a list of words; quote them if they are one entry' ].
doubt(unused_column(Field)) -->
    [ '"~w" is no category of the grammar, so it was left out, with others like it'-[Field] ].

foreign(json, 'JSON', 'write each rule on a line, as in S -> NP VP').
foreign(xml, 'XML', 'write each rule on a line, as in S -> NP VP').
foreign(lisp, 'Lisp', 'write each rule on a line without brackets, as in S -> NP VP').
foreign(jsgf, 'a JSGF grammar', 'without its header and "public", its rules are EBNF').
foreign(antlr, 'an ANTLR grammar', 'without its header, actions and lexer rules it is EBNF').
foreign(nearley, 'a nearley grammar', 'its rules load once {% ... %} and the @ lines are gone').
foreign(yacc, 'a yacc grammar', 'its rules load once the declarations and actions are gone').
foreign(lark, 'a Lark grammar', 'its rules load once the % lines and patterns are gone').
foreign(patr, 'a PATR grammar with path equations',
        'write the features in the rules, as in S -> NP[AGR=?a] VP[AGR=?a]').
foreign(lfg, 'an LFG grammar with functional equations',
        'write the features in the rules, as in S[SUBJ=?s] -> NP[F=?s] VP').
foreign(ccg, 'a lexicon of categorial grammar', 'it needs phrase-structure rules').
foreign(gf, 'a module of Grammatical Framework', 'export it as BNF').
foreign(python, 'a Python program', 'put the text of its grammar in a file of its own').
