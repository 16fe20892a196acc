/**
 * What an import and an adoption both do with the server's answers.
 */
import { unreadableAnswer } from '../../shared/error-message';

const RETRY_DELAY_MS = 400;

// A firewall may answer in place of the site.
export function checkedList< Item >( answer: unknown ): Item[] {
	if ( ! Array.isArray( answer ) ) {
		throw new Error( unreadableAnswer() );
	}
	return answer;
}

// The server does no work while another request holds its lock.
export function waitForLock(): Promise< void > {
	return new Promise( ( resume ) => setTimeout( resume, RETRY_DELAY_MS ) );
}
