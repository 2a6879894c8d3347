:- module(hornparse_conll,
          [ read_graphs/2,              % +Source, -Graphs
            read_placed_graphs/2,       % +Source, -Placed
            lines_graphs/5,             % +Lines, +Name, +FirstLine, ?Width, -Placed
            dependency_treebank/1,      % +Source
            named_treebank/1            % +Name
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/2]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- autoload(library(filesex), [directory_member/3]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../structures/dependency_graph', [must_be_graph/1]).
:- use_module('../grammars/grammar_file', [bundled_file/2, grammar_source/2]).
:- use_module('../../text/reading', [first_bytes/3, read_lines/3, source_name/2]).

/** <module> Reading dependency treebanks

A word is a line, and a blank line ends a sentence. The number of columns in
the first word's line tells the format:

| Columns | Format                                                     |
|---------|------------------------------------------------------------|
| 10      | CoNLL-U or CoNLL-X                                         |
| 8       | CoNLL-X without its projective heads                       |
| 3 or 4  | Malt: form, tag, head and relation; the tag fills both tags |

Columns are separated by tabs; in a line without a tab, by spaces.
*/

%!  read_graphs(+Source, -Graphs:list) is det.
%
%   Graphs are the sentences of a treebank in CoNLL-U, CoNLL-X or Malt format,
%   each a term `graph(Tokens, Extras)`. Source is a file, gzipped or not, a
%   folder, the name of a bundled treebank, `text(Text)`, a graph, or a list
%   of these.
%
%   @error `input` on a malformed line, or a head outside its sentence.

read_graphs(Source, Graphs) :-
    read_placed_graphs(Source, Placed),
    pairs_values(Placed, Graphs).

%!  read_placed_graphs(+Source, -Placed:list(pair)) is det.
%
%   As read_graphs/2, with pairs `file(Name, Line)-Graph` for messages.

read_placed_graphs(Source, Placed) :-
    source_graphs(Source, Placed0, []),
    Placed = Placed0.

source_graphs(Given, Placed, Rest) :-
    (   is_list(Given)
    ->  foldl(source_graphs, Given, Placed, Rest)
    ;   subsumes_term(graph(_, _), Given)
    ->  must_be_graph(Given),
        Placed = [nowhere-Given|Rest]
    ;   folder(Given)
    ->  folder_treebanks(Given, Files),
        (   Files == []
        ->  raise(input, no_dependency_files, file(Given))
        ;   foldl(source_graphs, Files, Placed, Rest)
        )
    ;   grammar_source(Given, Source),
        read_lines(Source, Lines, [compose(false)]),
        source_name(Given, Name),
        lines_graphs(Lines, Name, 1, _, Own),
        append(Own, Rest, Placed)
    ).

folder(Source) :-
    atomic(Source),
    catch(exists_directory(Source), error(_, _), fail).

folder_treebanks(Folder, Files) :-
    findall(File,
            ( directory_member(Folder, File, [recursive(true), hidden(false)]),
              exists_file(File)
            ),
            All),
    sort(All, Sorted),
    include(treebank_file, Sorted, Files).

treebank_file(File) :-
    (   ( file_name_extension(Plain, gz, File) -> true ; Plain = File ),
        file_name_extension(_, Extension, Plain),
        memberchk(Extension, [conllu, conllx, conll])
    ->  true
    ;   dependency_treebank(File)
    ).

%!  dependency_treebank(+Source) is semidet.
%
%   Source begins as a dependency treebank does, or is a folder that has one.

dependency_treebank(Given) :-
    (   folder(Given)
    ->  folder_treebanks(Given, [_|_])
    ;   grammar_source(Given, Source),
        (   ( Source = text(Start) ; Source = text(Start, _) )
        ->  true
        ;   first_bytes(Source, 200_000, Bytes),
            string_codes(Bytes, Codes0),
            exclude(==(0), Codes0, Codes),      % UTF-16
            string_codes(Start, Codes)
        ),
        split_string(Start, "\n\r", " \t\xEF\\xBB\\xBF\\xFE\\xFF\\uFEFF", Lines),
        once(( member(Line, Lines), Line \== "", \+ comment(Line, _, 1) )),
        dependency_line(Line)
    ).

%!  named_treebank(+Name:atom) is semidet.
%
%   Name is a folder or a bundled treebank, and so cannot be read as a stream.

named_treebank(Name) :-
    (   folder(Name)
    ->  true
    ;   \+ catch(exists_file(Name), error(_, _), fail),
        once(bundled_file(Name, File)),
        dependency_treebank(File)
    ).

%   Line is meant as the first word of a treebank, and not as plain text.

dependency_line(Line) :-
    columns(Line, Columns),
    (   sub_string(Line, _, _, _, "\t")
    ->  (   Columns = [Id, _, _, _, _|_]
        ->  ( natural(Id, _) ; extra_id(Id, _) )
        ;   Columns = [_, _, Head|_],
            head(Head, _)
        )
    ;   Columns = ['1', _, _, _, _, _, Head, _, _, _],
        head(Head, _),
        memberchk('_', Columns)
    ),
    !.

%!  lines_graphs(+Lines:list, +Name, +FirstLine:integer, ?Width, -Placed:list) is det.
%
%   As read_placed_graphs/2, for Lines that begin at FirstLine of the file
%   Name, whose words have Width columns. Comments that no word follows go to
%   the last sentence.

lines_graphs(Lines, Name, FirstLine, Width, Placed) :-
    sentences(Lines, FirstLine, reader(Name, Width), Placed0, Trailing),
    (   Trailing \== [],
        append(Before, [Place-graph(Tokens, Extras0)], Placed0)
    ->  length([_|Tokens], End),
        findall(line(End, Text), member(line(_, Text), [line(1, '')|Trailing]), Moved),
        append(Extras0, Moved, Extras),
        append(Before, [Place-graph(Tokens, Extras)], Placed)
    ;   Placed = Placed0
    ).

sentences([], _, _, [], []).
sentences([Line|Lines0], Number0, Reader, Placed, Trailing) :-
    (   blank_line(Line)
    ->  Number is Number0 + 1,
        sentences(Lines0, Number, Reader, Placed, Trailing)
    ;   words([Line|Lines0], Number0, 1, Reader, Tokens, Extras, Lines, Number),
        (   Tokens == []
        ->  Placed = [],
            once(( append(Trailing, Blanks, Extras), maplist(==(line(1, '')), Blanks) ))
        ;   Reader = reader(Name, _),
            Place = file(Name, Number0),
            check_sentence(Tokens, Extras, Place),
            Placed = [Place-graph(Tokens, Extras)|Placed1],
            sentences(Lines, Number, Reader, Placed1, Trailing)
        )
    ).

blank_line(Line) :-
    (   string_code(1, Line, First)
    ->  First =< 0'\s,
        split_string(Line, "", " \t", [""])
    ;   true
    ).

words([], Number, _, _, [], [], [], Number).
words([Line|Lines0], Number0, Id, Reader, Tokens, Extras, Lines, Number) :-
    (   Id > 1,
        blank_line(Line)
    ->  Tokens = [],
        Extras = [],
        Lines = [Line|Lines0],
        Number = Number0
    ;   item(Line, Number0, Id, Reader, Item),
        (   Item = line(_, _)
        ->  Tokens = Tokens1,
            Extras = [Item|Extras1],
            Next = Id
        ;   Tokens = [Item|Tokens1],
            Extras = Extras1,
            Next is Id + 1
        ),
        Number1 is Number0 + 1,
        words(Lines0, Number1, Next, Reader, Tokens1, Extras1, Lines, Number)
    ).

item(Line, Number, Id, reader(Name, Width), Item) :-
    (   blank_line(Line)
    ->  Item = line(Id, '')
    ;   comment(Line, Width, Id)
    ->  atom_string(Text, Line),
        Item = line(Id, Text)
    ;   columns(Line, Columns),
        length(Columns, Count),
        (   Count = Width,
            row(Count, Columns, Id, file(Name, Number), Item0)
        ->  Item = Item0
        ;   ( var(Width) -> Wanted = any ; Wanted = Width ),
            raise(input, column_count(Count, Wanted), file(Name, Number))
        )
    ).

%   In the Malt format a line begins with its word, which may be `#`.

comment(Line, Width, Id) :-
    string_code(1, Line, 0'#),
    \+ ( ( var(Width) -> true ; Width =< 4 ),
         ( Id > 1 ; sub_string(Line, _, _, _, "\t") ),
         columns(Line, [Form, _, Head|Rest]),
         Rest \= [_, _|_],
         \+ sub_atom(Form, 0, _, _, '# '),
         natural(Head, _)
       ).

columns(Line, Columns) :-
    atomic_list_concat(Columns0, '\t', Line),
    (   Columns0 = [_, _, _, _, _, _, _, _, _, _]
    ->  Columns = Columns0
    ;   Columns0 = [_]
    ->  atomic_list_concat(Pieces, ' ', Line),
        exclude(==(''), Pieces, Columns)
    ;   split_string(Line, "", " \t", [Trimmed]),
        atomic_list_concat(Columns, '\t', Trimmed)
    ).

row(10, Columns, Id, Place, Item) :-
    Columns = [Given, Form, Lemma, UPOS, XPOS, Feats, HeadText, Relation, Deps, Misc],
    (   natural(Given, Id)
    ->  checked_head(HeadText, Place, Head),
        Item = token(Id, Form, Lemma, UPOS, XPOS, Feats, Head, Relation, Deps, Misc)
    ;   extra_id(Given, Id)
    ->  atomic_list_concat(Columns, '\t', Text),
        Item = line(Id, Text)
    ;   raise(input, word_id(Given, Id), Place)
    ).
row(8, Columns0, Id, Place, Item) :-
    append(Columns0, ['_', '_'], Columns),
    row(10, Columns, Id, Place, Item).
row(4, [Form, Tag, HeadText, Relation], Id, Place,
    token(Id, Form, '_', Tag, Tag, '_', Head, Relation, '_', '_')) :-
    checked_head(HeadText, Place, Head).
row(3, [Form, Tag, Head], Id, Place, Item) :-
    row(4, [Form, Tag, Head, '_'], Id, Place, Item).

%   A multiword token begins at the next word; an empty node follows the last.

extra_id(Given, Next) :-
    (   atomic_list_concat([From, To], -, Given)
    ->  natural(From, Next),
        natural(To, Last),
        Last >= Next
    ;   atomic_list_concat([After, Index], '.', Given),
        natural(After, Previous),
        natural(Index, _),
        Next is Previous + 1
    ).

checked_head(Text, Place, Head) :-
    (   head(Text, Head0)
    ->  Head = Head0
    ;   raise(input, head_column(Text), Place)
    ).

head(Text, Head) :-
    (   Text == '_'
    ->  Head = none
    ;   natural(Text, Head)
    ).

natural(Text, Number) :-
    atom_number(Text, Read),
    integer(Read),
    Read >= 0,
    atomic_list_concat([Read], Text),   % not 0x1F, +1 or 1_000
    Number = Read.

check_sentence(Tokens, Extras, file(Name, First)) :-
    length(Tokens, Length),
    (   member(token(Id, _, _, _, _, _, Head, _, _, _), Tokens),
        integer(Head),
        Head > Length
    ->  findall(x, ( member(line(Before, _), Extras), Before =< Id ), Others),
        length(Others, Skipped),
        Line is First + Skipped + Id - 1,
        raise(input, head_outside(Id, Head, Length), file(Name, Line))
    ;   nth1(Index, Extras, line(Id, Text)),
        \+ sub_atom(Text, 0, _, _, #),
        atomic_list_concat([Range|_], '\t', Text),
        atomic_list_concat([_, To], -, Range),
        natural(To, Last),
        Last > Length
    ->  Line is First + Index + Id - 2,
        raise(input, range_outside(Range, Length), file(Name, Line))
    ;   true
    ).
