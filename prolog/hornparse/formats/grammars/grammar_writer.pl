:- module(hornparse_grammar_writer,
          [ grammar_text/3,             % +Grammar, +Format, -Text
            save_grammar/2,             % +Grammar, +File
            save_grammar/3              % +Grammar, +File, +Options
          ]).
:- use_module(library(apply), [maplist/2, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../support/errors', [raise/2, raise/3, warn/2]).
:- use_module('../../support/options', [known_options/2]).
:- autoload('../../grammar/goals', [declaration/2]).
:- autoload('../../grammar/dcg/source_rules',
            [dcg_rule/3, source_body/3, source_clauses/2, source_directives/2]).
:- use_module('../../grammar/grammar',
              [grammar_property/2, grammar_rules/2, grammar_start/2]).
:- use_module('../../grammar/weights', [checked_probabilities/3]).
:- autoload('../../text/quoting', [word_text/2]).
:- use_module('../../text/encoding', [composed/2]).
:- use_module(grammar_file, [read_statements/3]).
:- autoload('../../text/saving', [save_text/2]).

/** <module> Writing a grammar so that it loads again */

%!  save_grammar(+Grammar, +File) is det.
%!  save_grammar(+Grammar, +File, +Options) is det.
%
%   Write Grammar to File. Without the option format(Format), a name that
%   ends in `.pl` gets facts, `.dcg` a DCG and any other arrows; a
%   unification grammar is a DCG.

save_grammar(Grammar, File) :-
    save_grammar(Grammar, File, []).

save_grammar(Grammar, File, Options) :-
    known_options(Options, [format]),
    (   memberchk(format(Format), Options)
    ->  true
    ;   default_format(Grammar, File, Format)
    ),
    grammar_text(Grammar, Format, Text),
    save_text(File, Text).

default_format(Grammar, File, Format) :-
    file_name_extension(Base, Extension, File),
    (   Extension == gz
    ->  default_format(Grammar, Base, Format)
    ;   ( Extension == dcg ; grammar_property(Grammar, kind(unification)) )
    ->  Format = dcg
    ;   Extension == pl
    ->  Format = facts
    ;   Format = arrow
    ).

%!  grammar_text(+Grammar, +Format, -Text:string) is det.
%
%   Text is Grammar in Format: `arrow`, `facts` or `dcg`. A DCG has no place
%   for probabilities, so they become comments, with a warning.
%
%   @error `refusal` if Format cannot express a rule.

grammar_text(Grammar, Format, Text) :-
    Formats = [arrow, facts, dcg],
    (   \+ ( atom(Format), memberchk(Format, Formats) )
    ->  raise(usage, unknown('grammar format', Format, Formats))
    ;   grammar_property(Grammar, features(_))
    ->  raise(refusal, features_not_written)
    ;   Format \== dcg,
        grammar_property(Grammar, kind(unification))
    ->  raise(refusal, dcg_only(Format))
    ;   Format \== arrow,
        grammar_property(Grammar, inline(_))
    ->  warn(helpers_shown, nowhere)
    ;   Format == dcg,
        grammar_property(Grammar, probabilistic(true))
    ->  warn(probabilities_as_comments, nowhere)
    ;   true
    ),
    grammar_start(Grammar, Start),
    grammar_rules(Grammar, Rules),
    with_output_to(string(Written), write_grammar(Format, Grammar, Start, Rules)),
    (   Format \== arrow
    ->  Text = Written
    ;   reads_as(Written, [], Start, Rules)
    ->  Text = Written
    ;   must_read_back(Written, Start, Rules),
        string_concat("%notation nltk\n", Written, Text)
    ).

write_grammar(arrow, Grammar, Start, Rules) :-
    (   grammar_property(Grammar, inline(Names))
    ->  write('%inline'),
        forall(member(Name, Names), write_item(cat(Name))),
        nl
    ;   true
    ),
    (   grammar_property(Grammar, weighted(true)),
        \+ catch(checked_probabilities(Rules, [], _), error(hornparse(_, _), _), fail)
    ->  format('%weights unscaled~n')
    ;   true
    ),
    write_arrows(Start, Rules).
write_grammar(facts, _, Start, Rules) :-
    write_clause((:- encoding(utf8))),
    write_clause(start(Start)),
    partition(lexical, Rules, Lexicon, Phrasal),
    forall(member(Part, [Phrasal, Lexicon]),
           ( nl, maplist(write_fact, Part) )).
write_grammar(dcg, Grammar, Start, Rules) :-
    (   member(rule(_, Own, _, At), Rules),
        memberchk(control(cut, _), Own),
        declaration(Grammar, ends_early(At, _))
    ->  warn(cut_comes_earlier, At)
    ;   true
    ),
    write_clause((:- encoding(utf8))),
    source_directives(Grammar, Directives),
    forall(member(Directive, Directives), write_clause((:- Directive))),
    write_clause(start(Start)),
    nl,
    forall(( member(rule(Head, Items, Probability, Place), Rules),
             source_body(Grammar, Items, Body)
           ),
           write_dcg(rule(Head, Body, Probability, Place))),
    source_clauses(Grammar, Clauses),
    ( Clauses == [] -> true ; nl ),
    maplist(write_clause, Clauses).

lexical(rule(_, [Item|Items], _, _)) :-
    \+ memberchk(cat(_), [Item|Items]).

%   Arrow notation

write_arrows(Start, Rules) :-
    write('%start'),
    write_item(cat(Start)),
    nl,
    forall(member(rule(Head, Body, Probability, _), Rules),
           ( write_category(Head),
             write(' ->'),
             maplist(write_item, Body),
             write_probability(' [~w]', Probability),
             nl
           )).

write_item(cat(Category)) :-
    put_char(' '),
    write_category(Category).
write_item(word(Word)) :-
    word_text(Word, Text),
    format(' ~w', [Text]).

write_category(Category) :-
    atom_codes(Category, Codes),
    name_codes(Codes, 0'\s, Escaped, []),
    format('~s', [Escaped]).

name_codes([], _) --> [].
name_codes([Code|Codes], Before) -->
    (   { plain(Code, Before) }
    ->  [Code]
    ;   [0'\\, Code]
    ),
    name_codes(Codes, Code).

%   Code needs no backslash after the character Before, which is a space at the
%   start of a name.

plain(Code, Before) :-
    (   code_type(Code, prolog_identifier_continue)
    ->  \+ ( Before == 0'\s, memberchk(Code, [0x3B5, 0x3F5]) )      % epsilons
    ;   Code == 0'>
    ->  \+ memberchk(Before, `- `)
    ;   Before \== 0'\s,
        memberchk(Code, `-^<$~`)
    ).

%   NLTK reads no exponents.

write_probability(Format, Probability) :-
    (   Probability == none
    ->  true
    ;   rounded(Probability, Short),
        (   Short > 1.0e-40,
            Short < 0.0001
        ->  Places is 14 - floor(log10(Short)),
            format(string(Long), '~*f', [Places, Short]),
            split_string(Long, "", "0", [Fraction]),
            string_concat("0", Fraction, Text)
        ;   Text = Short
        ),
        format(Format, [Text])
    ).

rounded(Number, Short) :-
    format(atom(Digits), '~14e', [Number]),
    atom_number(Digits, Short).

%   The notation has no way to write some names, such as the empty word or
%   one with a line break. Only the reader knows them all.

must_read_back(Text, Start, Rules) :-
    (   reads_as(Text, [notation(nltk)], Start, Rules)
    ->  true
    ;   member(Rule, Rules),
        Rule = rule(Head, Body, _, Place),
        with_output_to(string(Alone), write_arrows(Head, [Rule])),
        \+ reads_as(Alone, [notation(nltk)], Head, [Rule])
    ->  raise(refusal, no_arrow_notation(rule(Head, Body)), Place)
    ;   raise(refusal, no_arrow_notation(grammar))
    ).

reads_as(Text, Options, Start, Rules) :-
    catch(read_statements(text(Text), Options, Statements), error(hornparse(_, _), _), fail),
    Statements = [notation(nltk, _)|Directives],
    append(_, [start(Start, _)|Read], Directives),
    maplist(same_rule, Rules, Read).

same_rule(rule(Head, Body, _, _), rule(Head, Body, _, _)).

%   Prolog

write_fact(Rule) :-
    Rule = rule(Head, Body, Probability, _),
    (   lexical(Rule)
    ->  Name = word,
        maplist(arg(1), Body, Symbols)
    ;   Name = rule,
        maplist(fact_symbol, Body, Symbols)
    ),
    (   Probability == none
    ->  Fact =.. [Name, Head, Symbols]
    ;   rounded(Probability, Short),
        Fact =.. [Name, Head, Symbols, Short]
    ),
    write_clause(Fact).

fact_symbol(cat(Category), Category).
fact_symbol(word(Word), [Word]).

%   In a DCG `!` and `{}` are no categories, but facts may stand among rules.

write_dcg(rule(Head, Body, Probability, Place)) :-
    (   member(cat(Category), [cat(Head)|Body]),
        ( Category == ! ; Category == {} )
    ->  write_fact(rule(Head, Body, none, Place))
    ;   dcg_rule(Head, Body, (Left --> Right)),
        variable_names(Left-Right, Names),
        write_side(Left, Names, []),
        write(' --> '),
        with_output_to(string(Spaced), write_side(Right, Names, [fullstop(true)])),
        split_string(Spaced, "", " ", [Ending]),
        write(Ending),
        write_probability('  % ~w', Probability),
        nl
    ).

write_side(Side, Names, Options) :-
    (   atom(Side),
        current_op(_, _, system:Side)
    ->  format('(~q)', [Side]),
        ( memberchk(fullstop(true), Options) -> write('.') ; true )
    ;   write_prolog(Side, Names, 1199, Options)
    ).

write_clause(Clause) :-
    variable_names(Clause, Names),
    write_prolog(Clause, Names, 1200, [fullstop(true), nl(true)]).

write_prolog(Term, Names, Priority, Options) :-
    write_term(Term,
               [ quoted(true), spacing(next_argument), variable_names(Names),
                 priority(Priority), portray_goal(write_uncomposed),
                 numbervars(false), module(system)
               | Options
               ]).

variable_names(Term, Names) :-
    term_variables(Term, Variables),
    term_singletons(Term, Singletons),
    variable_names(Variables, Singletons, 0, Names).

variable_names([], _, _, []).
variable_names([Variable|Variables], Singletons, Number, [Name=Variable|Names]) :-
    (   member(Singleton, Singletons),
        Singleton == Variable
    ->  Name = '_',
        Next = Number
    ;   format(atom(Name), '~W', ['$VAR'(Number), [numbervars(true)]]),
        Next is Number + 1
    ),
    variable_names(Variables, Singletons, Next, Names).

%   Reading composes accents, unless they are written as escapes.

:- public write_uncomposed/2.

write_uncomposed(Atom, _) :-
    atom(Atom),
    atom_string(Atom, Text),
    \+ composed(Text, Text),
    atom_codes(Atom, Codes),
    put_char(''''),
    forall(member(Code, Codes), format('\\x~16r\\', [Code])),
    put_char('''').
