:- module(hornparse_grammar_file,
          [ load_grammar/2,             % +Source, -Grammar
            load_grammar/3,             % +Source, -Grammar, +Options
            statements_grammar/3,       % +Statements, +Options, -Grammar
            read_statements/3,          % +Source, +Options, -Statements
            loading_options/1,          % +Options
            grammar_source/2,           % +Given, -Source
            bundled_file/2              % ?Name, -File
          ]).
:- encoding(utf8).
:- autoload(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3, select/4]).
:- autoload(library(ordsets), [ord_memberchk/2]).
:- use_module('../../support/errors', [raise/2, raise/3, warn/2]).
:- use_module('../../grammar/grammar', [grammar_property/2, new_grammar/3]).
:- use_module('../../support/options', [known_options/2]).
:- use_module('../files/model_file', [model_file_kind/2]).
:- use_module('../../text/reading', [read_lines/2, source_name/2]).
:- use_module(reading_options, [reading_options/5]).
:- use_module(text_kinds, [is_prolog/1, treebank_text/1]).
:- autoload('../../grammar/dcg/program_grammar', [program_grammar/4]).
:- use_module(cached_grammar, [cached_grammar/4]).
:- autoload(category_text, [given_category/4]).
:- autoload(rule_lines, [line_statements/4]).
:- autoload('nltk/feature_grammar', [compile_statements/2]).
:- autoload('notations/foreign_notations', [refuse_foreign/2]).
:- autoload('notations/lexicon_file', [listed_entries/4]).
:- autoload('notations/notation_table', [notation_names/1]).
:- autoload(prolog_grammar, [prolog_statements/4]).

/** <module> Loading a grammar

Each reader turns a file into the same list of _statements_, and
statements_grammar/3 makes the grammar of those. The notation is told from the
content, never from the file's name.

    ?- load_grammar(text("1 ROOT NP swim\n3 NP otters\n1 NP herons"), G),
       grammar_property(G, notation(Notation)),
       rule_probability(G, 2, P).
    Notation = 'weight-first', P = 0.75.

Prolog files are read by prolog_grammar.pl, NLTK's by nltk/, and the notations
of university courses by notations/. rule_lines.pl chooses between the last two.
*/

%!  load_grammar(+Source, -Grammar) is det.
%!  load_grammar(+Source, -Grammar, +Options) is det.
%
%   Source is a file, the name of a bundled grammar, or `text(Text)`. The
%   file is data: none of its goals runs while it loads. Options:
%
%     - start(Category): overrides the file's start symbol
%     - notation(Name): read the file so, whatever it looks like
%     - lexicon(Source): a second file, with the words
%     - normalize(true): scale each category's probabilities to sum to 1
%     - trust(true): let a DCG run any goal, and load files outside its folder
%
%   Where two readings of the file are plausible, a warning says which was taken.

load_grammar(Source, Grammar) :-
    load_grammar(Source, Grammar, []).

load_grammar(Given, Grammar, Options) :-
    loading_options(Options),
    grammar_source(Given, Source),
    (   atomic(Given)
    ->  source_name(Given, Name)
    ;   source_name(Source, Name)
    ),
    append(Options, [name(Name)], Options1),
    findall(Lexicon, member(lexicon(Lexicon), Options), Lexicons),
    cached_grammar([Source|Lexicons], Options1, read_grammar(Source, Options1), Grammar),
    forall(( grammar_property(Grammar, reading(Findings)),
             member(doubt(Doubt, Place), Findings)
           ),
           warn(doubt(Doubt), Place)).

read_grammar(Source, Options, Grammar) :-
    read_statements(Source, Options, Statements),
    statements_grammar(Statements, Options, Grammar).

%!  loading_options(+Options) is det.
%
%   @error `usage` unless load_grammar/3 takes Options.

loading_options(Options) :-
    known_options(Options, [start, notation, lexicon, normalize, trust]),
    forall(member(notation(Name), Options), known_notation(Name, nowhere)).

known_notation(Name, Place) :-
    notation_names(Names),
    (   atom(Name),
        memberchk(Name, Names)
    ->  true
    ;   ( Place == nowhere -> Class = usage ; Class = grammar ),
        raise(Class, unknown(notation, Name, Names), Place)
    ).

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

%!  read_statements(+Source, +Options, -Statements:list) is det.
%
%   Options are those of load_grammar/3. Statements are what the file and its
%   lexicon say, in order:
%
%     - rule(Head, Body, Probability, Place), as in grammar.pl
%     - rewriting(Left, Right, Place): a rule with several items on its left
%     - start(Category, Place), and default_start(Category)
%     - features(Table): see grammar/feature_layouts.pl
%     - clause(Clause, Place): any other Prolog clause
%     - prolog(Declarations) and characters(Use, Statements): see prolog_grammar.pl
%     - inline(Names): categories that trees do not show
%     - `unscaled`: the probabilities need not sum to 1
%     - notation(Name, Findings): how a file was read. Findings are words(How),
%       start(Reason), weights(How), no_lexicon(Place) and doubt(Doubt, Place)

read_statements(Source, Options, Statements) :-
    named_lines(Source, Lines, Name),
    findall(Option,
            ( member(Option, [notation(_), trust(_)]), memberchk(Option, Options) ),
            Chosen),
    (   memberchk(lexicon(Lexicon), Options)
    ->  lexicon_statements(Lexicon, Lines, Entries),
        findall(Category, entry_category(Entries, Category), All),
        sort(All, Categories),
        file_statements(Source, Lines, Name, [categories(Categories)|Chosen], Own),
        maplist(over_categories(Categories, Own), Own, Joined),
        append(Joined, Entries, Written)
    ;   file_statements(Source, Lines, Name, Chosen, Written)
    ),
    (   Written \= [notation(prolog, _)|_],
        has_features(Written)
    ->  compile_statements(Written, Statements)
    ;   Statements = Written
    ).

has_features(Statements) :-
    member(Statement, Statements),
    (   Statement = rule(Head, Body, _, _)
    ->  ( Head = features(_, _) ; memberchk(cat(features(_, _)), Body) )
    ;   Statement = start(features(_, _), _)
    ),
    !.

lexicon_statements(Given, GrammarLines, Statements) :-
    (   ( atomic(Given) ; ground(Given), memberchk(Given, [text(_), text(_, _)]) )
    ->  named_lines(Given, Lines, Name)
    ;   raise(usage, bad_value(lexicon, Given, 'a file name or text(Text)'))
    ),
    (   \+ is_prolog(Lines),
        refuse_foreign(Lines, Name),
        listed_entries(Lines, Name, GrammarLines, Listed)
    ->  Read = Listed
    ;   file_statements(Given, Lines, Name, [lexicon(true)], Read)
    ),
    (   ( memberchk(rule(_, _, _, _), Read) ; memberchk(clause(_, _), Read) )
    ->  findall(Statement,
                ( member(Statement, Read), Statement \= default_start(_) ),
                Statements)
    ;   raise(grammar, empty_lexicon, file(Name))
    ).

%   In `NP -> 'DT' 'NN'` the words are parts of speech, if the lexicon has them so.

over_categories(Categories, All, Statement0, Statement) :-
    (   Statement0 = rule(Head, Body0, Weight, Place),
        select(word(Tag), Body0, cat(Tag), Body),
        atom(Tag),
        Tag \== Head,
        ord_memberchk(Tag, Categories),
        \+ memberchk(rule(Tag, _, _, _), All)
    ->  over_categories(Categories, All, rule(Head, Body, Weight, Place), Statement)
    ;   Statement = Statement0
    ).

entry_category(Statements, Name) :-
    member(rule(Head, _, _, _), Statements),
    ( Head = features(Name, _) -> true ; functor(Head, Name, _) ).

named_lines(Source, Lines, Name) :-
    read_lines(Source, Lines),
    (   atom(Source),
        bundled_file(Name, Source)
    ->  true
    ;   source_name(Source, Name)
    ).

%   A line `%notation NAME` near the top does what the option does.

file_statements(Source, Lines, Name, Options0, Statements) :-
    (   \+ memberchk(notation(_), Options0),
        between(1, 20, Number),
        nth1(Number, Lines, Line),
        split_string(Line, " ", " \t", ["%notation", Text])
    ->  atom_string(Declared, Text),
        known_notation(Declared, file(Name, Number)),
        Options = [notation(Declared)|Options0]
    ;   Options = Options0
    ),
    (   Lines = [First|_],
        model_file_kind(text(First), Kind)
    ->  raise(grammar, model_for_grammar(Kind), file(Name))
    ;   \+ memberchk(notation(_), Options),
        treebank_text(Lines)
    ->  raise(grammar, treebank_for_grammar, file(Name))
    ;   ( memberchk(notation(Notation), Options) -> Notation == prolog ; is_prolog(Lines) )
    ->  ( atomic(Source) -> Own = [path(Source)|Options] ; Own = Options ),
        catch(prolog_statements(Lines, Name, Own, Read),
              error(hornparse(grammar, Problem), Place),
              ( refuse_foreign(Lines, Name),
                raise(grammar, Problem, Place)
              )),
        Statements = [notation(prolog, [])|Read]
    ;   line_statements(Lines, Name, Options, Statements)
    ).

%!  statements_grammar(+Statements:list, +Options:list, -Grammar) is det.
%
%   Make a grammar of what read_statements/3 gave. Options are those of
%   load_grammar/3 and new_grammar/3.

statements_grammar(Statements, Options0, Grammar) :-
    (   memberchk(rewriting(Left, _, Place), Statements)
    ->  raise(grammar, long_left_side(Left), Place)
    ;   true
    ),
    rules_among(Statements, Written, Others),
    reading_options(Others, Options0, Written, Rules0, Reading),
    append(Reading, Options0, Settled),
    ( memberchk(features(Table), Others) -> true ; Table = none ),
    (   start(Statements, Options0, Table, Start)
    ->  Options1 = [start(Start)|Settled]
    ;   Options1 = Settled
    ),
    (   Table \== none
    ->  new_grammar(Rules0, [features(Table)|Options1], Grammar)
    ;   has_program(Statements)
    ->  program_grammar(Rules0, Statements, Options1, Grammar)
    ;   new_grammar(Rules0, Options1, Grammar)
    ).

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
    (   ( memberchk(prolog(_), Statements) ; memberchk(clause(_, _), Statements) )
    ->  true
    ;   member(rule(_, Body, _, _), Statements),
        ( memberchk(goal(_), Body) ; memberchk(control(_, _), Body) )
    ->  true
    ).

rules_among([], [], []).
rules_among([Statement|Statements], Rules, Others) :-
    (   Statement = rule(_, _, _, _)
    ->  Rules = [Statement|Rules1],
        Others = Others1
    ;   Rules = Rules1,
        Others = [Statement|Others1]
    ),
    rules_among(Statements, Rules1, Others1).
