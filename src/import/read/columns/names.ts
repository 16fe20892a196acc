/**
 * What people and apps call their columns.
 */
import { nameKey } from '../../../shared/text/name-key';
import type { Role } from '../formats/format';

/**
 * If several columns fit a role, the one named earliest wins. "Notes", "Comments" and their translations are never the
 * review: they may be private.
 */
const NAMES: Partial< Record< Role, string > > = {
	title: `title, titles, titel, titre, título, titolo, tytuł, název, название, заглавие, タイトル, 書名, 书名,
		제목, book, buch, buchtitel, livre, libro, livro, boek, bok, книга, name, nom, nombre, nome,
		original title`,
	subtitle: 'subtitle, untertitel, sous-titre, subtítulo, sottotitolo',
	author: `author, authors, writer, written by, by, creator, creators, autor, autorin, autor/in, autoren, autora,
		autor/a, autores, auteur, auteurs, autrice, autore, autori, schrijver, författare, forfatter, автор, 著者,
		作者, 저자`,
	rating: `rating, star rating, stars, score, rated, bewertung, sterne, wertung, punkte, note, étoiles,
		évaluation, nota, puntuación, calificación, valoración, estrellas, avaliação, estrelas, voto, valutazione,
		stelle, waardering, sterren, cijfer, betyg, ocena, hodnocení, оценка, рейтинг, 評価, 评分, 별점`,
	review: `review, review text, reviews, rezension, kritik, critique, avis, chronique, reseña, crítica, resenha,
		recensione, recensie, recension, recenzja, recenze, opinia, рецензия, отзыв, レビュー, 感想, 书评, 리뷰`,
	finished: `date finished, finished, finish date, finished on, finished at, date read, read date, read on,
		read at, last date read, date completed, completed, completion date, completed date, end date, date ended,
		gelesen am, beendet am, beendet, lesedatum, date de lecture, lu le, date de fin, fecha de lectura,
		leído el, fecha fin, data de leitura, data di lettura, gelezen op, läst datum, data przeczytania,
		дата прочтения, 読了日, read, gelesen, date, datum, fecha, data, дата`,
	reads: 'dates read',
	added: `date added, added, added on, entry date, created, timestamp, hinzugefügt, hinzugefügt am, ajouté le,
		date d’ajout, añadido, toegevoegd`,
	status: `status, read status, reading status, state, lesestatus, statut, estado, stato, статус, 状態, 状态,
		read, finished, completed, gelesen, lu, leído, letto, lido, gelezen`,
	genres: `genres, genre, categories, category, kategorie, kategorien, catégorie, género, géneros, categoría,
		genere, gatunek, žánr, жанр, ジャンル, 类型, 장르`,
	shelves: `shelves, bookshelves, tags, tag, shelf, bookshelf, labels, keywords, schlagwörter, regal, étagères,
		étiquettes, etiquetas, etichette, теги, タグ, 标签`,
	series: 'series, reihe, serie, saga, cycle, reeks, seria, cykl, серия, цикл, シリーズ',
	series_position: `series number, series #, series no, number in series, # in series, series index,
		series position, volume, band, tome, tomo, deel`,
	isbn: 'isbn13, isbn, isbn10, ean, ean isbn13, upc isbn10',
	length: `pages, number of pages, page count, num pages, no of pages, # of pages, # pages, total pages, length,
		seiten, seitenzahl, seitenanzahl, nombre de pages, páginas, pagine, pagina’s, bladzijden, sidor, strony,
		liczba stron, страниц, страницы, ページ数, 页数`,
	year: `original publication year, first published, publication year, year published, pub year, published,
		publication date, publish date, date published, pubdate, release date, year, erscheinungsjahr, jahr, année,
		année de parution, date de parution, año, año de publicación, ano, anno, jaar, år, rok, rok wydania, год,
		出版年`,
	publisher: `publisher, verlag, éditeur, editorial, editora, editore, uitgever, uitgeverij, förlag, wydawnictwo,
		издательство, 出版社`,
	format: 'format, binding, medium, media, formato, formaat, формат',
	duration: 'duration, listening time, audio length, dauer, durée, duración',
	narrator: 'narrator, narrators, narrated by, sprecher, narrateur, narrador',
	contributors: 'contributors, additional authors, other authors',
	content_warnings:
		'content warnings, content warning, trigger warnings, triggerwarnung',
	spoiler: 'spoiler, spoilers, contains spoilers, review contains spoilers',
	private: 'private, privacy, visibility, hidden, privat, privé, privado',
	cover_url: 'cover url, cover image, cover, image url, image',
	goodreads_url:
		'goodreads url, goodreads link, goodreads book id, goodreads id, goodreads',
	buy_url: 'buy url, buy link, shop link, affiliate link',
};

const KEYS = Object.entries( NAMES ).map( ( [ role, names ] ) => ( {
	role: role as Role,
	keys: names.split( /,\s+/ ).map( nameKey ),
} ) );

/** What a heading adds to a name: "My rating (out of 10)", "Book title", "Author's name". */
const PREFIX = /^(?:my|your|book|meine?|mon|ma|mi|mijn|moja) /;
const BRACKETS_OR_SCALE = / ?[([].*| ?(?:\/|out of|1 ?-) ?\d+$/;
const SUFFIX = /(?:['’]s)? name$| (?:du livre|del libro|do livro)$/;
const EXTRAS = new RegExp(
	`${ PREFIX.source }|${ BRACKETS_OR_SCALE.source }|${ SUFFIX.source }`,
	'gi'
);

const PRIVATE =
	/priv[aéeèá]|prywat|secret|confiden|geheim|приват|личн|非公開|私密|비공개/i;
const NOTES =
	/not[eai]|comm?ent|komm?ent|anmerk|bemerk|opmerk|anteckn|remar|memo|заметк|メモ|备注/i;

// Where a column's name comes in a role's list. "Rating (Goodreads)" comes after "Rating".
export function rankOf( name: string, role: Role ): number {
	const { keys = [] } = KEYS.find( ( known ) => known.role === role ) ?? {};
	return keys.indexOf( keyOf( name ) ) + ( /[([]/.test( name ) ? 0.5 : 0 );
}

// The roles that a column of this name may have.
export function rolesNamed( name: string ): Role[] {
	const key = keyOf( name );
	return KEYS.filter( ( { keys } ) => keys.includes( key ) )
		.map( ( { role } ) => role )
		.filter( ( role ) => role === 'private' || ! isNamedPrivate( name ) )
		.filter( ( role ) => role !== 'review' || ! isNamedNotes( name ) );
}

export function isNamedPrivate( name: string ): boolean {
	return PRIVATE.test( name );
}

export function isNamedNotes( name: string ): boolean {
	return NOTES.test( name );
}

function keyOf( name: string ): string {
	const words = name
		.slice( 0, 100 )
		.replace( /[\s_]+/g, ' ' )
		.trim();
	return nameKey( words.replace( EXTRAS, '' ) );
}
