<?php
/**
 * Title: Details of a book with no text
 * Slug: flyleaf/hidden-book-record
 * Inserter: no
 *
 * @package Flyleaf
 */

// What the card above does not say.
$flyleaf_row_names = array( 'contributors', 'publisher', 'isbn', 'finished', 'earlier_reads' );
?>
<?php
require __DIR__ . '/card-details.php';
