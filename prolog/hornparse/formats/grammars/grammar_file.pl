:- module(hornparse_grammar_file,
          [ load_grammar/2,             % +Source, -Grammar
            load_grammar/3,             % +Source, -Grammar, +Options
            statements_grammar/3,       % +Statements, +Options, -Grammar
            read_statements/2,          % +Source, -Statements
            grammar_source/2,           % +Given, -Source
            bundled_file/2              % ?Name, -File
          ]).
:- encoding(utf8).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../support/errors', [raise/2, raise/3]).
:- use_module('../../grammar/grammar', [new_grammar/3]).
:- use_module('../../support/options', [known_options/2]).
:- use_module('../files/model_file', [model_file_kind/2]).
:- use_module('../../text/reading', [read_lines/2, source_name/2]).
:- autoload('../../grammar/goals', [checked_program/5]).
:- autoload(category_text, [given_category/4]).
:- autoload(nltk_grammar, [arrow_statements/3]).
:- autoload('../files/prolog_terms', [prolog_terms/3]).
:- autoload(prolog_grammar, [prolog_statements/2]).

/** <module> Loading a grammar

The format is told from the content, never from the file's name.
*/

%!  load_grammar(+Source, -Grammar) is det.
%!  load_grammar(+Source, -Grammar, +Options) is det.
%
%   Source is a file, the name of a bundled grammar, or `text(Text)`. The
%   file is data: none of its goals runs while it loads. Options:
%
%     - start(Category): overrides the file's start symbol
%     - normalize(true): scale each category's probabilities to sum to 1
%     - trust(true): let `{}` goals run that library(sandbox) does not accept

load_grammar(Source, Grammar) :-
    load_grammar(Source, Grammar, []).

load_grammar(Given, Grammar, Options) :-
    known_options(Options, [start, normalize, trust]),
    grammar_source(Given, Source),
    read_statements(Source, Statements),
    (   atomic(Given)
    ->  source_name(Given, Name)
    ;   source_name(Source, Name)
    ),
    append(Options, [name(Name)], Options1),
    statements_grammar(Statements, Options1, Grammar).

%!  grammar_source(+Given, -Source) is det.
%
%   Source is the bundled file named Given, unless a file of that name exists.

grammar_source(Given, Source) :-
    (   \+ ( ground(Given),
             ( atomic(Given) ; memberchk(Given, [text(_), text(_, _), bytes(_, _, _)]) )
           )
    ->  raise(usage, bad_value(source, Given, 'a file name or text(Text)'))
    ;   compound(Given)
    ->  Source = Given
    ;   catch(exists_file(Given), error(_, _), fail)
    ->  Source = Given
    ;   atom_string(Name, Given),
        bundled_file(Name, File)
    ->  Source = File
    ;   \+ sub_atom(Given, _, _, _, '.'),
        \+ sub_atom(Given, _, _, _, '/')
    ->  findall(Name, bundled_file(Name, _), Names),
        raise(input, no_such_grammar(Names), file(Given))
    ;   Source = Given
    ).

%!  bundled_file(?Name:atom, -File:atom) is nondet.
%
%   File is the grammar or treebank that ships under Name.

bundled_file(Name, File) :-
    module_property(hornparse_grammar_file, file(Here)),
    absolute_file_name('../../../bundled', Folder, [relative_to(Here)]),
    directory_files(Folder, Entries0),
    sort(Entries0, Entries),
    member(Entry, Entries),
    file_name_extension(Name0, Extension, Entry),
    Extension \== '',
    Name = Name0,
    atomic_list_concat([Folder, /, Entry], File).

%!  read_statements(+Source, -Statements:list) is det.
%
%   Statements are what the file says, in order:
%
%     - rule(Head, Body, Probability, Place), as in grammar.pl
%     - rewriting(Left, Right, Place): a rule with several items on its left
%     - start(Category, Place), and default_start(Category)
%     - features(Table): see grammar/feature_layouts.pl
%     - clause(Clause, Place): any other Prolog clause

read_statements(Source, Statements) :-
    read_lines(Source, Lines),
    (   atom(Source),
        bundled_file(Name, Source)
    ->  true
    ;   source_name(Source, Name)
    ),
    (   Lines = [First|_],
        model_file_kind(text(First), Kind)
    ->  raise(grammar, model_for_grammar(Kind), file(Name))
    ;   treebank_text(Lines)
    ->  raise(grammar, treebank_for_grammar, file(Name))
    ;   prolog_text(Lines)
    ->  prolog_terms(Lines, Name, Terms),
        (   member(Term-Place, Terms),
            subsumes_term(drule(_, _, _, _), Term)
        ->  raise(grammar, dependency_rules_for_grammar, Place)
        ;   true
        ),
        prolog_statements(Terms, Statements)
    ;   arrow_statements(Lines, Name, Statements)
    ).

treebank_text(Lines) :-
    member(Line, Lines),
    split_string(Line, "\t", " ", [First|Columns]),
    First \== "",
    \+ starts(First, "#"),
    !,
    (   starts(First, "(")
    ->  \+ sub_string(Line, _, _, _, "->")
    ;   First == "1",
        Columns = [_, _, _|_]
    ).

%   The first line that is no comment decides. Slides write `-->` too, but
%   they end no line with a full stop; a DCG does, whatever its arrow.

prolog_text([Line0|Lines]) :-
    split_string(Line0, "", " \t\u00A0", [Line]),
    (   ( Line == "" ; starts(Line, "#") ; starts(Line, "%") )
    ->  prolog_text(Lines)
    ;   ( starts(Line, ":-") ; starts(Line, "/*") ; opens_term(Line) )
    ->  true
    ;   sub_string(Line, _, 2, 0, Ending),
        string_chars(Ending, [Last, '.']),
        Last \== ' ',
        string_code(1, Line, First),
        code_type(First, lower),
        ( sub_string(Line, _, _, _, "→") ; sub_string(Line, _, _, _, "->") ),
        ( Last == ']' ; sub_string(Line, _, _, _, ", ") ; sub_string(Line, _, _, _, "→") )
    ->  true
    ;   (   sub_string(Line, _, _, _, "-->")
        ->  true
        ;   \+ sub_string(Line, _, _, _, "->"),
            \+ sub_string(Line, _, _, _, "→")
        ),
        member(Other, [Line|Lines]),
        split_string(Other, "%", " \t", [Code|_]),
        \+ starts(Code, "#"),
        sub_string(Code, _, 1, 0, ".")
    ->  true
    ).

starts(Line, Prefix) :-
    sub_string(Line, 0, _, _, Prefix).

opens_term(Line) :-
    split_string(Line, "(", "", [Name, _|_]),
    string_code(1, Name, First),
    code_type(First, lower),
    string_codes(Name, Codes),
    forall(member(Code, Codes), code_type(Code, csym)).

%!  statements_grammar(+Statements:list, +Options:list, -Grammar) is det.
%
%   Make a grammar of what read_statements/2 gave. Options are those of
%   load_grammar/3 and new_grammar/3.

statements_grammar(Statements, Options0, Grammar) :-
    (   memberchk(rewriting(Left, _, Place), Statements)
    ->  raise(grammar, long_left_side(Left), Place)
    ;   true
    ),
    rules_among(Statements, Rules0),
    ( memberchk(features(Table), Statements) -> true ; Table = none ),
    (   start(Statements, Options0, Table, Start)
    ->  Options1 = [start(Start)|Options0]
    ;   Options1 = Options0
    ),
    (   Table \== none
    ->  Rules-Options = Rules0-[features(Table)|Options1]
    ;   has_program(Statements)
    ->  findall(Clause-At, member(clause(Clause, At), Statements), Clauses),
        checked_program(Rules0, Clauses, Options1, Rules, Options)
    ;   Rules-Options = Rules0-Options1
    ),
    new_grammar(Rules, Options, Grammar).

start(Statements, Options, Table, Start) :-
    (   memberchk(start(Given), Options)
    ->  given_category(Given, rule_head(Statements), Table, Start)
    ;   ( memberchk(start(Written, _), Statements)
        ; memberchk(default_start(Written), Statements)
        )
    ->  (   atom(Written),
            \+ rule_head(Statements, Written),
            rule_head(Statements, Head),
            functor(Head, Written, Arity)
        ->  functor(Start, Written, Arity)
        ;   Start = Written
        )
    ).

rule_head(Statements, Head) :-
    member(rule(Head, _, _, _), Statements).

has_program(Statements) :-
    (   memberchk(clause(_, _), Statements)
    ->  true
    ;   member(rule(_, Body, _, _), Statements),
        ( memberchk(goal(_), Body) ; memberchk(control(_, _), Body) )
    ->  true
    ).

rules_among([], []).
rules_among([Statement|Statements], Rules) :-
    (   Statement = rule(_, _, _, _)
    ->  Rules = [Statement|Rules1]
    ;   Rules = Rules1
    ),
    rules_among(Statements, Rules1).
