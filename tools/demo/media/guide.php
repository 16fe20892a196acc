<?php
/**
 * Makes the demo's reading guide.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Demo;

const GUIDE = array(
	'Pride and Prejudice: a sample reading guide',
	'1. Which first impression lasts longest, and does it deserve to?',
	'2. Is Charlotte Lucas wrong?',
	'3. Who changes because of a letter?',
	'4. What does Mr Bennet owe his daughters?',
);

/**
 * The guide as a PDF file of one page.
 */
function guide_pdf(): string {
	$text    = 'BT /Serif 22 Tf 72 740 Td 34 TL (' . GUIDE[0] . ') Tj /Serif 14 Tf T* (' . implode( ")' (", array_slice( GUIDE, 1 ) ) . ")' ET";
	$objects = array(
		'<< /Type /Catalog /Pages 2 0 R >>',
		'<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
		'<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Resources << /Font << /Serif 5 0 R >> >> >>',
		'<< /Length ' . strlen( $text ) . " >>\nstream\n$text\nendstream",
		'<< /Type /Font /Subtype /Type1 /BaseFont /Times-Roman >>',
	);

	$pdf   = "%PDF-1.4\n";
	$table = "xref\n0 6\n0000000000 65535 f \n";
	foreach ( $objects as $index => $object ) {
		$table .= sprintf( "%010d 00000 n \n", strlen( $pdf ) );
		$pdf   .= ( $index + 1 ) . " 0 obj\n$object\nendobj\n";
	}

	return $pdf . $table . "trailer\n<< /Size 6 /Root 1 0 R >>\nstartxref\n" . strlen( $pdf ) . "\n%%EOF\n";
}
